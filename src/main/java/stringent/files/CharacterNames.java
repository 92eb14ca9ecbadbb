package stringent.files;

import java.util.Locale;

/** Names a character so that it can be told from those that look like it, or seen although it is invisible. */
public final class CharacterNames {
    private static final int FIRST_VARIATION_SELECTOR = 0xfe00;
    private static final int LAST_VARIATION_SELECTOR = 0xfe0f;

    private CharacterNames() {}

    /** For example {@code 'a'}, {@code a tab} or {@code U+00A0 (no-break space)}. */
    public static String of(int character) {
        return switch (character) {
            case ' ' -> "a space";
            case '\t' -> "a tab";
            case '\n' -> "a line break";
            case '\r' -> "a carriage return";
            default -> character > ' ' && character <= '~' ? "'" + (char) character + "'" : inFull(character);
        };
    }

    public static boolean isInvisible(int character) {
        return Character.isISOControl(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT
                || (character >= FIRST_VARIATION_SELECTOR && character <= LAST_VARIATION_SELECTOR);
    }

    private static String inFull(int character) {
        String code = String.format(Locale.ROOT, "U+%04X", character);
        return isInvisible(character) || !Character.isDefined(character) || isHalf(character)
                ? code + " (" + nameOf(character) + ")"
                : Character.toString(character) + " (" + code + ", " + nameOf(character) + ")";
    }

    private static boolean isHalf(int character) {
        return Character.getType(character) == Character.SURROGATE;
    }

    private static String nameOf(int character) {
        String name = Character.getName(character);
        return name == null
                ? "unassigned"
                : name.replaceFirst(" \\(.*", "").toLowerCase(Locale.ROOT).replace("fullwidth", "full-width");
    }
}
