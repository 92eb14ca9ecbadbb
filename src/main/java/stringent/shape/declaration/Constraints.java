package stringent.shape.declaration;

import java.util.ArrayList;
import java.util.List;
import stringent.shape.declaration.InputLayout.Cases;
import stringent.shape.kind.Field;

/** Puts a layout into sentences for the problem's page. */
public final class Constraints {
    private Constraints() {}

    public static List<String> of(InputLayout layout) {
        List<String> sentences = new ArrayList<>();
        Cases cases = layout.cases();
        String count = cases.count().of("case");
        switch (cases.framing()) {
            case SINGLE -> {}
            case COUNT_LINE -> sentences.add("The first line is the number of cases: " + count + ".");
            case TERMINATOR -> sentences.add("The input has " + count + ", then the line " + cases.terminator() + ".");
            case END_OF_INPUT -> sentences.add("The input has " + count + ", and ends after the last.");
        }
        layout.fields().forEach(field -> sentences.addAll(field.constraints(layout)));
        for (Field field : layout.fields()) {
            Integer most = layout.inAllCases().get(field.name());
            if (most != null) {
                sentences.add("In all cases together, %s has at most %s %ss."
                        .formatted(field.name(), Range.grouped(most), field.unit()));
            }
        }
        if (cases.total() < CasesParser.mostLetters(layout.fields(), layout.inAllCases(), cases.count())) {
            sentences.add("All cases together have at most " + Range.grouped(cases.total()) + " letters.");
        }
        return List.copyOf(sentences);
    }
}
