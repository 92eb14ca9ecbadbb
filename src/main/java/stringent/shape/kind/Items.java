package stringent.shape.kind;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.declaration.Numbers;
import stringent.shape.declaration.Range;
import stringent.shape.form.TextForm;
import stringent.shape.form.TextForms;
import stringent.shape.search.Enumeration;
import stringent.shape.text.Text;

/**
 * What the texts of a list or a grid may be together, however they are laid out.
 *
 * @param fewest the fewest letters in all of them, and {@code total} the most
 */
public record Items(TextForm form, Range count, int fewest, int total, boolean isDistinct, boolean isEqualLength) {
    static Items parse(FieldDeclaration field) {
        Range count = Numbers.amounts(field.get("list"), Numbers.ITEMS);
        TextForm form = TextForms.parse(field, TextForms.length(field, field.find("total")));
        boolean isDistinct = field.flag("distinct");
        boolean isEqualLength = field.flag("equal-length");
        Range length = form.length();
        if (isEqualLength && (count.min() == 0 || length.min() == 0)) {
            throw field.get("equal-length")
                    .error("equal-length needs some letters; let the list and the length start at 1");
        }
        long fewest = isDistinct
                ? fewestIfDistinct(field, form, count.min(), isEqualLength)
                : (long) count.min() * length.min();
        int total = Numbers.total(field.setting(), field.find("total"), fewest, (long) count.max() * length.max());
        int most = length.min() == 0 ? count.max() : count.clamp(total / length.min());
        return new Items(form, new Range(count.min(), most), (int) fewest, total, isDistinct, isEqualLength);
    }

    private static long fewestIfDistinct(FieldDeclaration field, TextForm form, int count, boolean isEqualLength) {
        long letters = 0;
        long left = count;
        for (int length = form.length().min();
                length <= form.length().max() && letters <= Numbers.LETTERS.max();
                length++) {
            long words = wordsOfLength(form, length);
            if (words >= left) {
                return letters + left * length;
            }
            if (isEqualLength && form.alphabet().size() == 1) {
                break;
            }
            letters += isEqualLength ? 0 : words * length;
            left -= isEqualLength ? 0 : words;
        }
        throw field.get("distinct")
                .error(
                        "tests cannot have %s different strings of those letters and lengths; let the list start lower, or allow more letters"
                                .formatted(Range.grouped(count)));
    }

    /** Or more than any list holds. */
    private static int wordsOfLength(TextForm form, int length) {
        return (int) Math.min(
                2.0 * Numbers.ITEMS.max(), StrictMath.pow(form.alphabet().size(), length));
    }

    /** {@code fewest} counts on plain letters to tell texts apart. A wildcard, a space or a capital may do so in fewer. */
    boolean mayFallShortOfFewest() {
        return fewest > count.min() * form.length().min()
                && form.alphabet().extras().length() > 0;
    }

    /** Whether a text that equals this line can always be spelt otherwise. */
    boolean canAvoid(String line) {
        return !line.isEmpty() && !isDistinct && form.alphabet().size() > 1 && form.fixedLength() == 0;
    }

    /** With another first letter for each text that equals the line. */
    List<Text> avoiding(String line, List<Text> texts) {
        Text order = form.alphabet().familiarFirst();
        return texts.stream()
                .map(text -> text.length() <= line.length() && text.toString().equals(line)
                        ? text.with(0, order.at(order.at(0) == text.at(0) ? 1 : 0))
                        : text)
                .toList();
    }

    long size(List<Text> texts) {
        return Text.lettersOf(texts) + (long) texts.size() * form.overhead() + ownOverhead();
    }

    int leastSize() {
        return fewest + count.min() * form.overhead() + ownOverhead();
    }

    /** No case may be of size 0, or there would be no end of them. */
    private int ownOverhead() {
        return count.min() == 0 ? 1 : 0;
    }

    /** A valid list that holds as many of these texts as it can, if they are not too long for it. */
    List<Text> around(List<Text> given, int filler) {
        int longest = given.stream().mapToInt(Text::length).max().orElse(0);
        int length = Math.max(form.length().withoutZero().min(), isEqualLength ? longest : 0);
        List<Text> texts = new ArrayList<>(given);
        while (texts.size() < Math.max(1, count.min())) {
            texts.add(Text.EMPTY);
        }
        texts.replaceAll(text -> form.lengthened(text, length, filler));
        return isDistinct ? withoutRepeats(texts, total) : texts;
    }

    /** Makes up for the repeats with the shortest words, in at most this many letters. */
    List<Text> withoutRepeats(List<Text> texts, long letters) {
        int least = isEqualLength ? fewest / count.min() : form.length().min();
        for (List<Text> kept = texts.stream().distinct().toList(); ; kept = kept.subList(0, kept.size() / 2)) {
            Set<Text> all = new LinkedHashSet<>(kept);
            int length = isEqualLength && !kept.isEmpty() ? kept.get(0).length() : least;
            for (int last = isEqualLength ? length : form.length().max();
                    length <= last && all.size() < count.min();
                    length++) {
                for (int i = 0; i < wordsOfLength(form, length) && all.size() < count.min(); i++) {
                    all.add(numbered(length, i));
                }
            }
            List<Text> filled = List.copyOf(all);
            if (kept.isEmpty() || (filled.size() >= count.min() && Text.lettersOf(filled) <= letters)) {
                return filled;
            }
        }
    }

    private Text numbered(int length, int number) {
        Text order = form.alphabet().familiarFirst();
        int[] letters = new int[length];
        for (int at = length - 1, rest = number; at >= 0; at--, rest /= order.length()) {
            letters[at] = order.at(rest % order.length());
        }
        return Text.of(letters).stored();
    }

    boolean forEachOutline(int spare, BiPredicate<List<Text>, Integer> then) {
        int surplus = fewest - count.min() * form.length().min();
        return outlines(
                List.of(),
                spare + surplus,
                (blanks, left) -> left > spare || Text.lettersOf(blanks) > total || then.test(blanks, left));
    }

    /** Fewer items come first, and longer ones. */
    private boolean outlines(List<Text> blanks, int spare, BiPredicate<List<Text>, Integer> then) {
        boolean isOwed = blanks.size() < count.min();
        if (!isOwed && !then.test(blanks, spare)) {
            return false;
        }
        Range length = isEqualLength && !blanks.isEmpty()
                ? new Range(blanks.get(0).length(), blanks.get(0).length())
                : form.length();
        int room = spare + (isOwed ? form.length().min() : -form.overhead());
        for (int next = Math.min(room, length.max()); next >= length.min() && blanks.size() < count.max(); next--) {
            if (!outlines(Enumeration.plus(blanks, Enumeration.blank(next)), room - next, then)) {
                return false;
            }
        }
        return true;
    }
}
