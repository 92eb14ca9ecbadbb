package stringent.shape.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.shape.Input;
import stringent.shape.Motif;
import stringent.shape.declaration.Field;
import stringent.shape.declaration.InputLayout;
import stringent.shape.text.Case;
import stringent.shape.text.InputReader;

/** Builds valid inputs around given strings, and fills in whatever else the shape demands. */
public final class Planting {
    private final InputLayout layout;

    public Planting(InputLayout layout) {
        this.layout = layout;
    }

    /** Each string of the shape takes its turn at being the text. */
    public List<Input> holding(Motif motif) {
        List<List<Case>> drafts = new ArrayList<>();
        for (Field.Strings field : layout.strings()) {
            withTextIn(field, motif).ifPresent(one -> drafts.add(List.of(one)));
        }
        if (!motif.patterns().isEmpty()) {
            drafts.addAll(sideBySide(motif));
        }
        IntStream numbers = layout.parameters().isEmpty() ? IntStream.of(0) : IntStream.of(motif.number(), 1, 2);
        return numbers.boxed()
                .flatMap(number -> drafts.stream().flatMap(cases -> completed(cases, motif.filler(), number).stream()))
                .toList();
    }

    /** A pattern is half as long as a text. It has no other last letter, nor has a string with few to spare. */
    public Optional<Input> repeating(char letter, char last, int length) {
        for (int size = length; size > 0; size = size * 3 / 4) {
            Case one = Case.EMPTY;
            for (Field.Strings field : layout.strings()) {
                boolean isPattern = field.like() != null;
                String run = filler(field, letter).repeat(field.length().clamp(isPattern ? size / 2 : size));
                String end = filler(field, isPattern || run.length() < length / 2 ? letter : last);
                String word = run.substring(1) + end;
                one = one.with(field.name(), field.count().max() > 1 ? List.of(word, run) : List.of(word));
            }
            Optional<Input> input = completed(List.of(one), letter, size / 2);
            if (input.isPresent()) {
                return input;
            }
        }
        return completed(List.of(Case.EMPTY), letter, 0);
    }

    /** Empty if the text does not fit there, or if the motif has patterns and no other string can take them. */
    private Optional<Case> withTextIn(Field.Strings textField, Motif motif) {
        List<String> patterns = motif.patterns().isEmpty() ? List.of(motif.text(0)) : motif.patterns();
        Case one = Case.EMPTY;
        int grown = 0;
        for (Field.Strings field : layout.strings()) {
            if (!field.equals(textField) && patterns.stream().allMatch(pattern -> fits(field, pattern))) {
                int count = Math.min(patterns.size(), field.count().max());
                one = one.with(field.name(), List.copyOf(patterns.subList(0, count)));
                grown = Math.max(grown, field.length().min() - patterns.get(0).length());
            }
        }
        String text =
                motif.text(Math.max(textField.length().min(), motif.text(0).length() + grown));
        return fits(textField, text) && (motif.patterns().isEmpty() || !one.equals(Case.EMPTY))
                ? Optional.of(one.with(textField.name(), List.of(text)))
                : Optional.empty();
    }

    /** The text and the patterns as equals: items of one list, or cases that follow each other. */
    private List<List<Case>> sideBySide(Motif motif) {
        List<CharSequence> words = Stream.<CharSequence>concat(Stream.of(motif.text(0)), motif.patterns().stream())
                .toList();
        List<List<Case>> drafts = new ArrayList<>();
        for (Field.Strings field : layout.strings()) {
            if (!words.stream().allMatch(word -> fits(field, word))) {
                continue;
            }
            if (field.count().max() >= words.size()) {
                drafts.add(List.of(Case.EMPTY.with(field.name(), words)));
            } else if (layout.strings().size() == 1) {
                drafts.add(words.stream()
                        .map(word -> Case.EMPTY.with(field.name(), List.of(word)))
                        .toList());
            }
        }
        return drafts;
    }

    private static boolean fits(Field.Strings field, CharSequence word) {
        return word.length() <= field.length().max() && word.chars().allMatch(field.alphabet()::allows);
    }

    private Optional<Input> completed(List<Case> drafts, char filler, int number) {
        List<Case> cases = new ArrayList<>();
        drafts.forEach(draft -> cases.add(completed(draft, filler, number)));
        Case least = completed(Case.EMPTY, filler, number);
        while (cases.size() < layout.cases().count().min()) {
            cases.add(least);
        }
        return Optional.of(new Input(layout, cases)).filter(input -> InputReader.admits(layout, input));
    }

    private Case completed(Case draft, char filler, int number) {
        Case one = draft;
        for (Field.Strings field : layout.strings()) {
            List<CharSequence> words = new ArrayList<>(draft.strings().getOrDefault(field.name(), List.of()));
            while (words.size() < Math.max(1, field.count().min())) {
                words.add("");
            }
            words.replaceAll(word -> lengthened(word, field.length().min(), filler(field, filler)));
            one = one.with(field.name(), words);
        }
        one = withBoundsLengthened(one, filler);
        for (Field.Parameter parameter : layout.parameters()) {
            one = one.with(parameter.name(), one.rangeOf(parameter).clamp(number));
        }
        return one;
    }

    /** Bounds can form a chain, which one round for each string is enough to follow. */
    private Case withBoundsLengthened(Case draft, char filler) {
        Case one = draft;
        for (int round = 0; round < layout.strings().size(); round++) {
            for (Field.Strings field : layout.strings()) {
                String bound = field.noLongerThan();
                if (bound != null) {
                    int length = one.string(field.name()).length();
                    String letter = filler(layout.strings(bound), filler);
                    one = one.with(bound, List.of(lengthened(one.string(bound), length, letter)));
                }
            }
        }
        return one;
    }

    private static String lengthened(CharSequence word, int length, String filler) {
        return word + filler.repeat(Math.max(0, length - word.length()));
    }

    private static String filler(Field.Strings field, char preferred) {
        return field.alphabet().ordered(String.valueOf(preferred)).substring(0, 1);
    }
}
