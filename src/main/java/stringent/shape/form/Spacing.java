package stringent.shape.form;

import stringent.shape.text.Text;

/** Where a string may have spaces. */
public enum Spacing {
    NONE(""),
    SINGLE(", with single spaces between words"),
    INNER(", with spaces anywhere but at its ends"),
    LEADING(", with spaces anywhere but at its end"),
    ANYWHERE(", with spaces anywhere");

    private final String inWords;

    Spacing(String inWords) {
        this.inWords = inWords;
    }

    String inWords() {
        return inWords;
    }

    boolean mayBegin() {
        return this == LEADING || this == ANYWHERE;
    }

    boolean mayRepeat() {
        return this != SINGLE;
    }

    boolean mayEnd() {
        return this == ANYWHERE;
    }

    /** With the filler for each space that is out of place. */
    Text mended(Text text, int filler) {
        if (this == NONE || this == ANYWHERE) {
            return text;
        }
        return new Text(text.length(), at -> {
            int letter = text.at(at);
            return letter == ' ' && isOutOfPlace(text, at) ? filler : letter;
        });
    }

    private boolean isOutOfPlace(Text text, int at) {
        return at == text.length() - 1 || (at == 0 ? !mayBegin() : !mayRepeat() && text.at(at - 1) == ' ');
    }
}
