package stringent.shape.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.shape.Input;
import stringent.shape.Motif;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Range;
import stringent.shape.kind.Contents;
import stringent.shape.text.Case;
import stringent.shape.text.InputReader;
import stringent.shape.text.Text;

/** Builds valid inputs around given strings, and fills in whatever else the shape demands. */
public final class Planting {
    private final InputLayout layout;

    public Planting(InputLayout layout) {
        this.layout = layout;
    }

    /** Each string of the shape takes its turn at being the text. */
    public List<Input> holding(Motif motif) {
        List<List<Case>> drafts = new ArrayList<>();
        for (Contents field : layout.contents()) {
            withTextIn(field, motif).ifPresent(one -> drafts.add(List.of(one)));
        }
        if (!motif.patterns().isEmpty()) {
            drafts.addAll(sideBySide(motif));
        }
        boolean hasNumbers = !new Stock(layout, Case.EMPTY, motif.filler(), 0)
                .planted()
                .numbers()
                .isEmpty();
        IntStream numbers = hasNumbers ? IntStream.of(motif.number(), 1, 2) : IntStream.of(0);
        return numbers.boxed()
                .flatMap(number -> drafts.stream().flatMap(cases -> completed(cases, motif.filler(), number).stream()))
                .toList();
    }

    /** A pattern is half as long as a text. It has no other last letter, nor has a string with few to spare. */
    public Optional<Input> repeating(char letter, char last, int length) {
        for (int size = length; size > 0; size = size * 3 / 4) {
            Case one = Case.EMPTY;
            for (Contents field : layout.contents()) {
                boolean isPattern = field.like() != null;
                Range lengths = field.form().length().withoutZero();
                Text run = field.form().lengthened(Text.EMPTY, lengths.clamp(isPattern ? size / 2 : size), letter);
                int end = isPattern || run.length() < length / 2 ? letter : last;
                Text word = field.form().lengthened(run.first(run.length() - 1), run.length(), end);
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
    private Optional<Case> withTextIn(Contents textField, Motif motif) {
        List<String> patterns = motif.patterns().isEmpty() ? List.of(motif.text(0)) : motif.patterns();
        Case one = Case.EMPTY;
        int grown = 0;
        for (Contents field : layout.contents()) {
            if (!field.equals(textField) && patterns.stream().allMatch(pattern -> fits(field, pattern))) {
                int count = Math.min(patterns.size(), field.count().max());
                one = one.with(
                        field.name(),
                        patterns.stream().limit(count).map(Text::of).toList());
                grown = Math.max(
                        grown, field.form().length().min() - patterns.get(0).length());
            }
        }
        String text = motif.text(
                Math.max(textField.form().length().min(), motif.text(0).length() + grown));
        return fits(textField, text) && (motif.patterns().isEmpty() || !one.equals(Case.EMPTY))
                ? Optional.of(one.with(textField.name(), List.of(Text.of(text))))
                : Optional.empty();
    }

    /** The text and the patterns as equals: items of one list, or cases that follow each other. */
    private List<List<Case>> sideBySide(Motif motif) {
        List<String> words = Stream.concat(Stream.of(motif.text(0)), motif.patterns().stream())
                .toList();
        List<List<Case>> drafts = new ArrayList<>();
        for (Contents field : layout.contents()) {
            if (!words.stream().allMatch(word -> fits(field, word))) {
                continue;
            }
            if (field.count().max() >= words.size()) {
                drafts.add(List.of(Case.EMPTY.with(
                        field.name(), words.stream().map(Text::of).toList())));
            } else if (layout.contents().size() == 1) {
                drafts.add(words.stream()
                        .map(word -> Case.EMPTY.with(field.name(), List.of(Text.of(word))))
                        .toList());
            }
        }
        return drafts;
    }

    private static boolean fits(Contents field, String word) {
        return word.length() <= field.form().length().max() && word.chars().allMatch(field.alphabet()::allows);
    }

    private Optional<Input> completed(List<Case> drafts, char filler, int number) {
        List<Case> cases = new ArrayList<>();
        drafts.forEach(draft -> cases.add(new Stock(layout, draft, filler, number).planted()));
        Case least = new Stock(layout, Case.EMPTY, filler, number).planted();
        while (cases.size() < layout.cases().count().min()) {
            cases.add(least);
        }
        return InputReader.admits(layout, cases) ? Optional.of(new Input(layout, cases)) : Optional.empty();
    }
}
