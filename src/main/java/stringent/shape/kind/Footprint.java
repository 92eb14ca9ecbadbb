package stringent.shape.kind;

import java.util.Optional;
import stringent.shape.form.NumberForm;
import stringent.shape.form.TextForm;

/**
 * How a field lies in the text of a valid input. That is all it takes to pass the field to a function.
 *
 * @param piece all of the field, or each of its lines if it has {@code lines}
 * @param mayBeBlank whether a piece may be empty, or all spaces
 */
public record Footprint(Piece piece, boolean mayBeBlank, Optional<Count> lines) {
    public static final Footprint NUMBER = new Footprint(Piece.NUMBER, false, Optional.empty());

    /** The last three take the rest of their line. */
    public enum Piece {
        NUMBER,
        WORD,
        TEXT,
        NUMBERS,
        WORDS
    }

    static Footprint of(TextForm form) {
        Piece piece = form instanceof NumberForm ? Piece.NUMBERS : form.hasSpaces() ? Piece.TEXT : Piece.WORD;
        return new Footprint(piece, piece == Piece.TEXT || form.wholeLength().min() == 0, Optional.empty());
    }

    /** That many of these, each on a line. */
    Footprint times(Count count) {
        return new Footprint(piece, mayBeBlank, Optional.of(count));
    }
}
