package stringent.shape.declaration;

import java.util.ArrayList;
import java.util.List;

/** Puts a layout into sentences for the problem's page. */
public final class Constraints {
    private Constraints() {}

    public static List<String> of(InputLayout layout) {
        List<String> sentences = new ArrayList<>();
        InputLayout.Cases cases = layout.cases();
        String count = cases.count().of("case");
        switch (cases.framing()) {
            case SINGLE -> {}
            case COUNT_LINE -> sentences.add("The first line is the number of cases: " + count + ".");
            case TERMINATOR -> sentences.add("The input has " + count + ", then the line " + cases.terminator() + ".");
            case END_OF_INPUT -> sentences.add("The input has " + count + ", and ends after the last.");
        }
        layout.lines().forEach(line -> line.forEach(field -> sentences.add(sentence(layout, field) + ".")));
        if (cases.total() < cases.count().max() * layout.mostLettersInCase()) {
            sentences.add("All cases together have at most " + Range.grouped(cases.total()) + " letters.");
        }
        return List.copyOf(sentences);
    }

    private static String sentence(InputLayout layout, Field field) {
        if (field instanceof Field.Measure measure) {
            String what = layout.strings(measure.of()).isList() ? "the number of strings in " : "the length of ";
            return field.name() + " is " + what + measure.of();
        }
        if (field instanceof Field.Parameter parameter) {
            String bound = parameter.atMostLengthOf();
            return field.name() + " is a whole number, " + parameter.range().inWords()
                    + (bound == null ? "" : ", and at most the length of " + bound);
        }
        Field.Strings strings = (Field.Strings) field;
        String letters =
                strings.length().of("letter") + " (" + strings.alphabet().inWords() + ")";
        if (!strings.isList()) {
            String bound = strings.noLongerThan();
            return field.name() + " has " + letters + (bound == null ? "" : ", and is no longer than " + bound);
        }
        boolean capped = strings.total()
                < (long) strings.count().max() * strings.length().max();
        return field.name() + " has " + strings.count().of("string") + ", one a line, each of " + letters
                + (capped ? ", with at most " + Range.grouped(strings.total()) + " letters in all" : "");
    }
}
