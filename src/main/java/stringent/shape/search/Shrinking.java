package stringent.shape.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import stringent.shape.declaration.InputLayout;
import stringent.shape.form.Alphabet;
import stringent.shape.kind.Field;
import stringent.shape.text.Case;
import stringent.shape.text.Text;

/** One case of a failing input, and the steps that the kinds of field take on it. A step is kept if it still fails. */
public final class Shrinking {
    private static final int FEW = 16;

    /** Letters that leave a single text. The start counts from that of the text as the input has it. */
    public record Cut(String field, int start, int count) {
        /** Where the gap before a letter has gone. */
        public int moved(int place) {
            return place <= start ? place : Math.max(start, place - count);
        }
    }

    private final Shrinker shrinker;
    private final InputLayout layout;
    private final int index;

    Shrinking(Shrinker shrinker, InputLayout layout, int index) {
        this.shrinker = shrinker;
        this.layout = layout;
        this.index = index;
    }

    public InputLayout layout() {
        return layout;
    }

    public Case current() {
        return shrinker.caseAt(index);
    }

    public Cuts cuts() {
        return shrinker.cuts();
    }

    /** The other fields give way to the change, as far as their bounds make them. */
    public boolean attempt(Case changed) {
        return !cuts().mustStop().getAsBoolean() && shrinker.attempt(index, layout.fitted(changed));
    }

    public boolean attempt(List<Cut> cuts) {
        return attempt(current(), cuts);
    }

    /** From right to left, so that no cut moves another. Whatever points into the texts follows them. */
    private boolean attempt(Case from, List<Cut> cuts) {
        Case changed = from;
        for (Cut wanted : cuts.stream()
                .sorted(Comparator.comparingInt(Cut::start).reversed())
                .toList()) {
            Text text = changed.text(wanted.field);
            int offset = offsetOf(wanted.field);
            int start = Math.max(0, wanted.start - offset);
            Text rest = text.without(start, wanted.count);
            changed = changed.with(wanted.field, 0, rest);
            for (Field field : layout.fields()) {
                changed = field.following(
                        new Cut(wanted.field, start + offset, text.length() - rest.length()), changed, layout);
            }
        }
        return changed.letters() < current().letters() && attempt(changed);
    }

    public boolean isSingle(String name) {
        return layout.field(name).whole(current()).isPresent();
    }

    public void dropItems(String name) {
        cuts().dropRuns(
                        () -> texts(name).size(),
                        (start, count) -> attempt(current().with(name, without(texts(name), start, count))));
    }

    /** How many texts the field has, if they are few enough for a step on each; otherwise none. */
    public int few(String name) {
        return texts(name).size() <= FEW ? texts(name).size() : 0;
    }

    /** Texts that are equal, or begin alike, stay so when all lose the same places; and so do the copies of one alone. */
    public void cutAlike(String name) {
        cutAll(name, text -> true);
        for (int item = 0; item < few(name); item++) {
            int own = item;
            if (texts(name).indexOf(texts(name).get(own)) == own
                    && texts(name).lastIndexOf(texts(name).get(own)) > own) {
                cutAll(name, text -> text.equals(texts(name).get(own)));
            }
        }
    }

    /** A text that would have nothing left is spared. */
    private void cutAll(String name, Predicate<Text> chosen) {
        cuts().tryPieces(
                        () -> texts(name).size() < 2
                                ? 0
                                : texts(name).stream()
                                        .filter(chosen)
                                        .mapToInt(Text::length)
                                        .max()
                                        .orElse(0),
                        (start, count) -> attempt(current()
                                .mapTexts(
                                        name,
                                        text -> chosen.test(text) && (start > 0 || count < text.length())
                                                ? text.without(start, count)
                                                : text)));
    }

    /** A pattern that matches must go on matching, so the same letters leave it and its places in the text. */
    public void cutTogether(String textName, String name, int item) {
        cuts().tryPieces(() -> isSingle(textName) ? texts(name).get(item).length() : 0, (start, count) -> {
            List<Cut> inText = placesOf(texts(name).get(item), textName).stream()
                    .filter(place ->
                            place + start + count <= current().text(textName).length())
                    .map(place -> new Cut(textName, offsetOf(textName) + place + start, count))
                    .toList();
            return !inText.isEmpty()
                    && (cutWith(name, item, start, count, inText.subList(0, 1))
                            || (inText.size() > 1 && cutWith(name, item, start, count, inText)));
        });
    }

    /** A few that do not overlap, in either case if that is mixed; or else just the start of the text. */
    private List<Integer> placesOf(Text pattern, String textName) {
        Alphabet alphabet = layout.field(textName).formAt(0).alphabet();
        Text text = current().text(textName).map(alphabet::small);
        Text wanted = pattern.map(alphabet::small).stored();
        List<Integer> places = new ArrayList<>();
        int from = 0;
        while (pattern.length() <= Cuts.SHORT && places.size() < FEW) {
            int found = text.slice(from, text.length()).indexOf(wanted);
            if (found < 0) {
                break;
            }
            places.add(from + found);
            from += found + pattern.length();
        }
        return places.isEmpty() ? List.of(0) : places;
    }

    private boolean cutWith(String name, int item, int start, int count, List<Cut> others) {
        return isSingle(name)
                ? attempt(Enumeration.plus(others, new Cut(name, offsetOf(name) + start, count)))
                : attempt(current().with(name, item, texts(name).get(item).without(start, count)), others);
    }

    public void shrinkTexts(String name) {
        for (int item = 0; item < Math.min(Cuts.SHORT, texts(name).size()); item++) {
            shrinkText(name, item);
        }
    }

    public void shrinkText(String name, int item) {
        IntSupplier length = () -> texts(name).get(item).length();
        cuts().tryPieces(length, (start, count) -> cut(name, item, List.of(start), count));
        // A palindrome or a border survives only if both of its ends lose the same.
        cuts().tryPieces(
                        () -> length.getAsInt() / 2,
                        (start, count) -> cut(name, item, List.of(length.getAsInt() - start - count, start), count));
        for (int at = 0; at < length.getAsInt() && length.getAsInt() <= Cuts.SHORT; at++) {
            Text text = texts(name).get(item);
            for (int letter :
                    plainerThan(text.at(at), layout.field(name).formAt(item).alphabet())) {
                if (attempt(current().with(name, item, text.with(at, letter)))) {
                    break;
                }
            }
        }
    }

    private boolean cut(String name, int item, List<Integer> startsFromRight, int count) {
        if (isSingle(name)) {
            return attempt(startsFromRight.stream()
                    .map(start -> new Cut(name, offsetOf(name) + start, count))
                    .toList());
        }
        Text text = texts(name).get(item);
        for (int start : startsFromRight) {
            text = text.without(start, count);
        }
        return attempt(current().with(name, item, text));
    }

    private static int[] plainerThan(int letter, Alphabet alphabet) {
        Text order = alphabet.familiarFirst();
        int rank = order.indexOf(letter);
        IntStream small = IntStream.of(alphabet.small(letter));
        return IntStream.concat(order.first(rank < 0 ? 1 : Math.min(rank, 2)).letters(), small)
                .toArray();
    }

    /** Moves a number towards the target, by halving steps. */
    public void lower(ToIntFunction<Case> number, int target, BiFunction<Case, Integer, Case> with) {
        for (long step = (long) number.applyAsInt(current()) - target; step != 0; step /= 2) {
            int value = (int) (number.applyAsInt(current()) - step);
            if (attempt(with.apply(current(), value)) && value == target) {
                return;
            }
        }
    }

    private int offsetOf(String name) {
        return layout.field(name).formAt(0).offset();
    }

    private List<Text> texts(String name) {
        return current().list(name);
    }

    /** Without as many of these places as it has. */
    public static <T> List<T> without(List<T> list, int start, int count) {
        List<T> rest = new ArrayList<>(list.subList(0, Math.min(start, list.size())));
        rest.addAll(list.subList(Math.min(start + count, list.size()), list.size()));
        return rest;
    }
}
