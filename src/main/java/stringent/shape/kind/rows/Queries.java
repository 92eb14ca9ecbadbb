package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import stringent.shape.declaration.Range;
import stringent.shape.kind.rows.Likenesses.Likeness;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;

/** Chooses the numbers of one form in one case, so that they matter: equal pieces, near misses and the ends of the text. */
final class Queries {
    private static final int MOST_LIKENESSES = 16;

    private final RowForm form;
    private final Aims aims;
    private final List<RowForm.Cell> free;
    private final List<Likeness> likenesses = new ArrayList<>();
    private final boolean wantsLong;
    private final Dice dice;
    private final int room;

    /** With {@code wantsLong}, most queries are nearly the longest that a comparison cannot leave early. */
    Queries(
            RowForm form,
            long[] values,
            IntFunction<Optional<Text>> textOfSlot,
            int rows,
            boolean wantsLong,
            Dice dice) {
        this.form = form;
        this.aims = new Aims(form, values);
        this.free = form.numbers().stream()
                .filter(cell -> !aims.isPointer(cell.index()))
                .toList();
        this.wantsLong = wantsLong;
        this.dice = dice;
        List<Aims.Piece> pieces = aims.pieces();
        this.room = (int) Math.max(
                1,
                pieces.stream()
                        .mapToLong(piece -> values[piece.subject()])
                        .min()
                        .orElse(1));
        if (!pieces.isEmpty()) {
            int first = pieces.get(0).subject();
            int last = pieces.get(pieces.size() - 1).subject();
            textOfSlot
                    .apply(first)
                    .ifPresent(one -> textOfSlot
                            .apply(last)
                            .ifPresent(other -> search(
                                    new Likenesses(one, other, first == last, dice),
                                    Math.min(MOST_LIKENESSES, 2 * rows))));
        }
    }

    /** A query on one piece may ask for a palindrome or for a period. */
    private void search(Likenesses found, int tries) {
        if (!isOnOnePiece()) {
            likenesses.addAll(found.repeats(tries));
            return;
        }
        likenesses.addAll(found.palindromes(tries));
        for (Likeness repeat : found.repeats(tries / 2)) {
            int start = Math.min(repeat.first(), repeat.second());
            likenesses.add(new Likeness(start, start, Math.abs(repeat.first() - repeat.second()) + repeat.length()));
        }
    }

    void choose(long[] values) {
        boolean canBeLong =
                isOnOnePiece() || (!likenesses.isEmpty() && likenesses.get(0).length() >= room / 4);
        boolean isLong = wantsLong && canBeLong && !dice.oneIn(8);
        Likeness aim = isLong ? nearlyLongest() : any();
        boolean isSwapped = dice.oneIn(2);
        List<Aims.Piece> pieces = aims.pieces();
        for (int i = 0; i < pieces.size(); i++) {
            Aims.Piece piece = pieces.get(i);
            boolean isOwn = piece.subject() == pieces.get(0).subject()
                    && pieces.get(pieces.size() - 1).subject() == piece.subject();
            int start = (i % 2 == 0) != (isSwapped && isOwn) ? aim.first() : aim.second();
            boolean isOtherLength = i > 0 && !isLong && dice.oneIn(6);
            int length = aim.length() + (isOtherLength ? dice.between(-2, 2) : 0);
            // A lone place may begin a suffix or end a prefix.
            aims.aim(
                    piece,
                    pieces.size() == 1 && piece.isPlace() && isSwapped ? start + length - 1 : start,
                    length,
                    values);
        }
        form.clamp(values);
        for (RowForm.Cell cell : free) {
            Range range = cell.range(values);
            values[cell.index()] = switch (dice.below(5)) {
                case 0 -> range.min();
                case 1 -> range.max();
                case 2 -> range.clamp(dice.between(0, 5));
                default -> dice.between(range.min(), range.max());
            };
            form.clamp(values);
        }
    }

    private boolean isOnOnePiece() {
        return aims.pieces().size() == 1;
    }

    private Likeness nearlyLongest() {
        Likeness longest = isOnOnePiece() ? new Likeness(0, 0, room) : likenesses.get(0);
        int margin = longest.length() / 16;
        int front = dice.between(0, margin);
        int back = dice.oneIn(2) ? front : dice.between(-1, margin);
        // Within one repeated letter, pieces are equal at any distance.
        int shift = longest.second() - longest.first() == 1 ? dice.between(0, back) : 0;
        return new Likeness(longest.first() + front, longest.second() + front + shift, longest.length() - front - back);
    }

    private Likeness any() {
        if (likenesses.isEmpty() || dice.oneIn(3)) {
            return byPlace();
        }
        Likeness near = dice.pick(likenesses);
        int length = near.length();
        int inner = dice.between(0, length / 2);
        return switch (dice.below(8)) {
            case 0, 1 -> near;
            case 2 -> part(near, 0, length + 1);
            case 3 -> part(near, -1, length + 1);
            case 4 -> part(near, -1, length + 2);
            case 5 -> part(near, inner, length - 2 * inner);
            case 6 -> part(near, inner, dice.between(1, length - inner));
            default -> part(near, inner, length - inner + 1 + dice.between(0, length));
        };
    }

    private static Likeness part(Likeness whole, int offset, int length) {
        return new Likeness(whole.first() + offset, whole.second() + offset, length);
    }

    /** Blocks of 2^k letters at multiples of 2^k are equal or complementary in a Thue-Morse word, and so collide. */
    private Likeness byPlace() {
        int length = dice.between(1, dice.oneIn(2) ? room : Math.min(room, 3));
        int slack = room - length;
        int block = 1 << dice.below(Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, room / 2)));
        return switch (dice.below(7)) {
            case 0 -> new Likeness(0, 0, room);
            case 1 -> new Likeness(0, slack, length);
            case 2 -> new Likeness(slack, dice.between(0, slack), length);
            case 3 -> new Likeness(0, dice.between(0, slack), length);
            case 4 -> new Likeness(block * dice.below(room / block), block * dice.below(room / block), block);
            default -> new Likeness(dice.between(0, slack), dice.between(0, slack), length);
        };
    }
}
