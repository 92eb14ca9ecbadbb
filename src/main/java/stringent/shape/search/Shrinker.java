package stringent.shape.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import stringent.shape.Input;
import stringent.shape.declaration.Field;
import stringent.shape.declaration.InputLayout;
import stringent.shape.text.Case;
import stringent.shape.text.InputReader;

/**
 * Makes a failing input smaller and plainer, one step at a time, keeping each step after which it still fails. Every
 * step lowers the size, a letter or a number, so it ends.
 */
public final class Shrinker {
    /** Of a long sequence, only this many pieces of each length are tried: runs on long inputs are not cheap. */
    private static final int PIECES_TRIED = 16;

    private static final int SHORT = 200;

    /** Removes {@code count} elements from {@code start}; true if the result was kept. */
    private interface Cut {
        boolean attempt(int start, int count);
    }

    private final InputLayout layout;
    private final Predicate<Input> fails;
    private final BooleanSupplier mustStop;
    private List<Case> best;
    private int steps;

    public Shrinker(InputLayout layout, Input failing, Predicate<Input> fails, BooleanSupplier mustStop) {
        this.layout = layout;
        this.fails = fails;
        this.mustStop = mustStop;
        this.best = failing.cases().stream()
                .map(one -> one.mapStrings(CharSequence::toString))
                .toList();
    }

    public Input shrink() {
        int before;
        do {
            before = steps;
            cutPieces(() -> best.size(), (start, count) -> attempt(without(best, start, count)));
            nameInOrderOfAppearance();
            renameLetters();
            for (int index = 0; index < best.size() && !mustStop.getAsBoolean(); index++) {
                shrinkCase(index);
            }
        } while (steps > before && !mustStop.getAsBoolean());
        return new Input(layout, best);
    }

    private void shrinkCase(int index) {
        for (Field.Strings field : layout.strings()) {
            String name = field.name();
            cutPieces(
                    () -> best.get(index).list(name).size(),
                    (start, count) -> attempt(index, one -> one.with(name, without(one.list(name), start, count))));
            if (field.isList()) {
                cutItemsAlike(index, name);
            }
            if (field.like() != null && best.get(index).list(name).size() <= PIECES_TRIED) {
                for (int item = 0; item < best.get(index).list(name).size(); item++) {
                    cutTogether(index, field.like(), name, item);
                }
            }
        }
        for (Field.Strings field : layout.strings()) {
            int items = Math.min(SHORT, best.get(index).list(field.name()).size());
            for (int item = 0; item < items; item++) {
                shrinkString(index, field, item);
            }
        }
        layout.parameters().forEach(parameter -> lower(index, parameter));
    }

    /** Strings of a list that are equal, or begin alike, stay so when all lose the same places. */
    private void cutItemsAlike(int index, String name) {
        cutPieces(
                () -> best.get(index).list(name).stream()
                        .mapToInt(CharSequence::length)
                        .min()
                        .orElse(0),
                (start, count) -> attempt(
                        index,
                        one -> one.with(
                                name,
                                one.list(name).stream()
                                        .<CharSequence>map(item -> without(item.toString(), start, count))
                                        .toList())));
    }

    /** A pattern that matches must go on matching, so the same letters leave it and its place in the text. */
    private void cutTogether(int index, String textName, String name, int item) {
        cutPieces(() -> best.get(index).list(name).get(item).length(), (start, count) -> {
            String text = best.get(index).string(textName).toString();
            String pattern = best.get(index).list(name).get(item).toString();
            int found = pattern.length() <= SHORT ? Math.max(0, text.indexOf(pattern)) : 0;
            return found + start + count <= text.length()
                    && attempt(
                            index,
                            one -> replace(one, name, item, without(pattern, start, count))
                                    .with(textName, List.of(without(text, found + start, count))));
        });
    }

    private void shrinkString(int index, Field.Strings field, int item) {
        String name = field.name();
        IntSupplier length = () -> best.get(index).list(name).get(item).length();
        cutPieces(length, (start, count) -> edit(index, name, item, string -> without(string, start, count)));
        // A palindrome or a border survives only if both of its ends lose the same.
        cutPieces(
                () -> length.getAsInt() / 2,
                (start, count) -> edit(
                        index,
                        name,
                        item,
                        string -> without(without(string, string.length() - start - count, count), start, count)));
        String order = field.alphabet().familiarFirst();
        for (int at = 0; at < length.getAsInt() && length.getAsInt() <= SHORT; at++) {
            int position = at;
            int rank = order.indexOf(best.get(index).list(name).get(item).charAt(at));
            for (int lower = 0; lower < (rank < 0 ? 1 : Math.min(rank, 2)); lower++) {
                char letter = order.charAt(lower);
                if (edit(index, name, item, s -> s.substring(0, position) + letter + s.substring(position + 1))) {
                    break;
                }
            }
        }
    }

    /** Calls the first letter a, the next new one b, and so on. */
    private void nameInOrderOfAppearance() {
        String order = layout.lead().alphabet().familiarFirst();
        char[] names = new char[Byte.MAX_VALUE + 1];
        int[] named = {0};
        for (Case one : best) {
            for (Field.Strings field : layout.strings()) {
                one.list(field.name()).stream()
                        .flatMapToInt(CharSequence::chars)
                        .forEach(letter -> {
                            if (names[letter] == 0) {
                                names[letter] = order.indexOf(letter) < 0 ? (char) letter : order.charAt(named[0]++);
                            }
                        });
            }
        }
        attempt(mapped(string -> {
            char[] letters = string.toCharArray();
            for (int i = 0; i < letters.length; i++) {
                letters[i] = names[letters[i]];
            }
            return new String(letters);
        }));
    }

    /** Replaces a letter everywhere by a plainer one: one already in use, or else the first that is free. */
    private void renameLetters() {
        String order = layout.lead().alphabet().familiarFirst();
        String used = new Input(layout, best).letters();
        char plainest = order.charAt(0);
        if (used.length() > 2
                && attempt(mapped(string -> String.valueOf(plainest).repeat(string.length())))) {
            return;
        }
        for (int i = 0; i < order.length(); i++) {
            char letter = order.charAt(i);
            for (int rank = 0; used.indexOf(letter) >= 0 && rank < i; rank++) {
                char plainer = order.charAt(rank);
                boolean isFree = used.indexOf(plainer) < 0;
                if ((isFree || rank < 2) && attempt(mapped(string -> string.replace(letter, plainer)))) {
                    used = new Input(layout, best).letters();
                } else if (isFree && rank >= 2) {
                    break;
                }
            }
        }
    }

    private void lower(int index, Field.Parameter parameter) {
        String name = parameter.name();
        int target = parameter.range().clamp(0);
        for (long step = (long) best.get(index).number(name) - target; step != 0; step /= 2) {
            int value = (int) (best.get(index).number(name) - step);
            if (attempt(index, one -> one.with(name, value)) && value == target) {
                return;
            }
        }
    }

    /** Tries long pieces, then shorter ones; always the last and the first, which is a binary search on the length. */
    private void cutPieces(IntSupplier size, Cut cut) {
        for (int count = Integer.highestOneBit(size.getAsInt()); count > 0; count /= 2) {
            int start = size.getAsInt() - count;
            int refused = 0;
            while (start >= 0 && !mustStop.getAsBoolean()) {
                if (cut.attempt(start, count)) {
                    start = Math.min(start, size.getAsInt() - count);
                } else if (start == 0) {
                    break;
                } else if (size.getAsInt() <= PIECES_TRIED * 2) {
                    start--;
                } else {
                    int tried = size.getAsInt() <= SHORT ? PIECES_TRIED : 2;
                    start = ++refused < tried ? Math.max(0, start - count) : 0;
                }
            }
        }
    }

    private boolean edit(int index, String name, int item, UnaryOperator<String> change) {
        return attempt(
                index,
                one -> replace(
                        one, name, item, change.apply(one.list(name).get(item).toString())));
    }

    private boolean attempt(int index, UnaryOperator<Case> change) {
        List<Case> changed = new ArrayList<>(best);
        Case one = change.apply(best.get(index));
        if (one.strings().values().stream().anyMatch(List::isEmpty)) {
            return false;
        }
        for (Field.Parameter parameter : layout.parameters()) {
            one = one.with(parameter.name(), one.rangeOf(parameter).clamp(one.number(parameter.name())));
        }
        changed.set(index, one);
        return attempt(changed);
    }

    private boolean attempt(List<Case> cases) {
        Input candidate = new Input(layout, cases);
        if (mustStop.getAsBoolean()
                || cases.equals(best)
                || !InputReader.admits(layout, candidate)
                || !fails.test(candidate)) {
            return false;
        }
        best = cases;
        steps++;
        return true;
    }

    private List<Case> mapped(UnaryOperator<String> change) {
        return best.stream()
                .map(one -> one.mapStrings(string -> change.apply(string.toString())))
                .toList();
    }

    private static Case replace(Case one, String name, int item, String value) {
        List<CharSequence> items = new ArrayList<>(one.list(name));
        items.set(item, value);
        return one.with(name, items);
    }

    private static String without(String string, int start, int count) {
        return string.substring(0, start) + string.substring(start + count);
    }

    private static <T> List<T> without(List<T> list, int start, int count) {
        List<T> rest = new ArrayList<>(list.subList(0, start));
        rest.addAll(list.subList(start + count, list.size()));
        return rest;
    }
}
