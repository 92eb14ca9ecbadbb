package stringent.language.java.compile;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.CharacterNames;
import stringent.inside.CompileReply;
import stringent.language.java.source.SourceText;

/** Finds the character behind a compile error that an input method or a word processor put there, and what was meant. */
final class StrayCharacters {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
    private static final Pattern SYMBOL = Pattern.compile("symbol: +\\w+ ([^\\s(]+)|package (\\S+) does");
    private static final int UNDECODED = 0xfffd;

    /** Those that Unicode's compatibility forms do not already map to what was meant. */
    private static final Map<String, String> MEANT = Map.ofEntries(
            entry("“”„‟«»″〝〞「」『』", "\""),
            entry("‘’‚‛′´ʼ", "'"),
            entry("‐‑‒−", "-"),
            entry("–—―", "- or --"),
            entry("×∗✕", "*"),
            entry("÷∕⁄", "/"),
            entry("≤⩽≦", "<="),
            entry("≥⩾≧", ">="),
            entry("≠", "!="),
            entry("→", "->"),
            entry("。｡·", "."),
            entry("、､", ","),
            entry("【〔", "["),
            entry("】〕", "]"),
            entry("《〈‹⟨", "<"),
            entry("》〉›⟩", ">"),
            entry("∣¦", "|"),
            entry("ˆ", "^"),
            entry("˜∼〜", "~"));

    /** Cyrillic and Greek letters, and under each the Latin one that it looks like. */
    private static final String FOREIGN_LETTERS = "аеорсухіјѕАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";

    private static final String LATIN_LETTERS = "aeopcyxijsABEKMHOPCTXoABEZHIKMNOPTYX";

    private StrayCharacters() {}

    /** Empty if no such character caused the error. */
    static Optional<String> advice(CompileReply.Message error, SourceText source, int offset) {
        String code = error.code();
        String rest = source.text().substring(offset).lines().findFirst().orElse("");
        if (code.endsWith("illegal.char")) {
            return illegal(error.text(), rest);
        }
        if (code.endsWith("illegal.nonascii.digit")) {
            return lookAlikeIn(rest.replaceAll("\\P{Nd}", ""));
        }
        if (code.endsWith("unclosed.str.lit") || code.endsWith("unclosed.char.lit")) {
            String quote = code.endsWith("str.lit") ? "\"" : "'";
            return rest.codePoints()
                    .filter(character -> meant(character).equals(quote))
                    .boxed()
                    .reduce((earlier, later) -> later)
                    .map(StrayCharacters::replace);
        }
        Matcher symbol = SYMBOL.matcher(error.text());
        return symbol.find() ? inName(symbol.group(symbol.group(1) == null ? 2 : 1)) : Optional.empty();
    }

    /** Versions of javac place this error differently, but all give the character in its text, as escapes. */
    private static Optional<String> illegal(String message, String rest) {
        StringBuilder named = new StringBuilder();
        ESCAPE.matcher(message).results().forEach(unit -> named.append((char) Integer.parseInt(unit.group(1), 16)));
        if (named.isEmpty()) {
            return rest.startsWith("```")
                    ? Optional.of("Three backticks mark code in a chat or in Markdown, and are no part of it. Delete"
                            + " that line.")
                    : Optional.empty();
        }
        int character = named.codePointAt(0);
        if (character == UNDECODED) {
            return Optional.of("A character was lost here when the file was saved or copied in another encoding. Type"
                    + " that part again, and save the file as UTF-8.");
        }
        if (!meant(character).isEmpty()) {
            return Optional.of(replace(character));
        }
        String sentence = CharacterNames.isInvisible(character)
                ? "There is an invisible character here, %s. Delete it, or type the line again."
                : "Java allows the character %s only in a comment or a string. Delete it.";
        return Optional.of(sentence.formatted(CharacterNames.of(character)));
    }

    /** A name wholly in another script is the author's choice, and one such letter among Latin ones is a slip. */
    private static Optional<String> inName(String name) {
        boolean looksLatin = name.codePoints()
                .allMatch(character -> character <= '~' || !meant(character).isEmpty());
        return looksLatin ? lookAlikeIn(name) : Optional.empty();
    }

    private static Optional<String> lookAlikeIn(String text) {
        return text.codePoints()
                .filter(character -> !meant(character).isEmpty())
                .mapToObj(StrayCharacters::replace)
                .findFirst();
    }

    private static String replace(int character) {
        String name = CharacterNames.of(character);
        String meant = meant(character);
        if (meant.equals(" ")) {
            return "What looks like a space here is %s. Replace each with an ordinary space.".formatted(name);
        }
        String sentence = isFromInputMethod(character)
                ? "The character here is %s. Switch your input method to English, and type %s instead."
                : "The character here is %s. Type %s instead.";
        return sentence.formatted(name, meant);
    }

    private static boolean isFromInputMethod(int character) {
        Character.UnicodeBlock block = Character.UnicodeBlock.of(character);
        return Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS.equals(block)
                || Character.UnicodeBlock.CJK_SYMBOLS_AND_PUNCTUATION.equals(block);
    }

    /** What to type for it; empty if it is ASCII itself, or looks like nothing in ASCII. */
    private static String meant(int character) {
        if (character <= '~') {
            return "";
        }
        if (Character.isSpaceChar(character)) {
            return " ";
        }
        int letter = FOREIGN_LETTERS.indexOf(character);
        if (letter >= 0) {
            return LATIN_LETTERS.substring(letter, letter + 1);
        }
        // A raised 2 stands for a power, and typing 2 for it would make another program.
        String plain = Character.getType(character) == Character.OTHER_NUMBER
                ? ""
                : Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
        return MEANT.entrySet().stream()
                .filter(row -> row.getKey().indexOf(character) >= 0)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(plain.matches("[!-~]+") ? plain : "");
    }
}
