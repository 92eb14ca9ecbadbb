package stringent.cli.judge;

/** Measures text as a terminal draws it, so that a caret stands under its letter. */
final class TerminalText {
    private static final int FIRST_EMOJI = 0x1f300;
    private static final int LAST_EMOJI = 0x1faff;

    private TerminalText() {}

    static int widthOf(String text) {
        return text.codePoints().map(TerminalText::widthOf).sum();
    }

    /** The nearest index, at or before this one, that is not in the middle of a character. */
    static int wholeUpTo(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    private static int widthOf(int letter) {
        if (Character.getType(letter) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return switch (Character.UnicodeScript.of(letter)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
            default -> FIRST_EMOJI <= letter && letter <= LAST_EMOJI ? 2 : 1;
        };
    }
}
