package stringent.shape.generation;

import java.util.HashMap;
import java.util.Map;
import stringent.shape.declaration.InputLayout;
import stringent.shape.kind.Field;
import stringent.shape.text.Case;

/** What the totals leave for the next case, once the cases that must follow it have had their least. */
final class Room {
    private final InputLayout layout;
    private final Map<String, Long> spent = new HashMap<>();
    private long lettersSpent;
    private int cases;

    Room(InputLayout layout) {
        this.layout = layout;
    }

    boolean fitsCase() {
        return cases < layout.cases().count().max()
                && letters() >= layout.fewestLettersInCase()
                && layout.inAllCases().keySet().stream()
                        .map(layout::field)
                        .allMatch(field -> amountFor(field) >= field.amounts().min());
    }

    void take(Case made) {
        cases++;
        lettersSpent += made.letters();
        layout.inAllCases()
                .keySet()
                .forEach(name -> spent.merge(name, layout.field(name).amount(made), Long::sum));
    }

    long letters() {
        return layout.cases().total() - lettersSpent - casesOwed() * layout.fewestLettersInCase();
    }

    long amountFor(Field field) {
        Integer most = layout.inAllCases().get(field.name());
        return most == null
                ? Long.MAX_VALUE
                : most
                        - spent.getOrDefault(field.name(), 0L)
                        - casesOwed() * field.amounts().min();
    }

    long lettersFor(Field field) {
        return field.isCountedInLines() ? Long.MAX_VALUE : amountFor(field);
    }

    private long casesOwed() {
        return Math.max(0, layout.cases().count().min() - cases - 1);
    }
}
