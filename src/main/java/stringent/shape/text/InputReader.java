package stringent.shape.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.InputLayout.Cases;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Range;
import stringent.shape.kind.Field;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;

/**
 * Reads an input strictly, in one pass: the cases here, and each field by its kind. Unless asked to keep the values, it
 * needs no memory that grows with them, but for a fingerprint of each string that must not be repeated.
 */
public final class InputReader {
    /** A number or a length, and where it stood. */
    public record Seen(int value, Place place) {}

    private final InputLayout layout;
    private final Cursor cursor;
    private final boolean keepsValues;
    private final Map<Quantity, Seen> announced = new HashMap<>();
    private final Map<Quantity, Seen> found = new HashMap<>();
    private final Map<String, Long> spent = new HashMap<>();
    private final List<Case> cases = new ArrayList<>();
    private Case current = Case.EMPTY;
    private long lettersInInput;

    public InputReader(InputLayout layout, InputStream in, boolean keepsValues) {
        this.layout = layout;
        this.cursor = new Cursor(in);
        this.keepsValues = keepsValues;
    }

    /** Whether cases that were put together from parts are a valid input. */
    public static boolean admits(InputLayout layout, List<Case> cases) {
        // No case at all writes no bytes, as does one whose only list is empty.
        if (cases.isEmpty()) {
            return false;
        }
        try {
            byte[] bytes = InputWriter.bytesOf(layout, cases);
            new InputReader(layout, new ByteArrayInputStream(bytes), false).read();
            return true;
        } catch (Refusal e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the cases, or none when values are not kept. */
    public List<Case> read() throws IOException, Refusal {
        Cases framing = layout.cases();
        switch (framing.framing()) {
            case SINGLE -> readCase();
            case COUNT_LINE -> {
                int count = cursor.number("the number of cases", framing.count());
                cursor.expect('\n');
                for (int i = 0; i < count; i++) {
                    readCase();
                }
            }
            case TERMINATOR, END_OF_INPUT -> framing.asCount().read(this, "the input", "case", index -> readCase());
        }
        cursor.expect(Cursor.END);
        return cases;
    }

    private void readCase() throws IOException, Refusal {
        announced.clear();
        found.clear();
        for (List<Field> line : layout.lines()) {
            for (int i = 0; i < line.size(); i++) {
                line.get(i).read(this, i == line.size() - 1 ? '\n' : ' ');
            }
        }
        for (Field field : layout.fields()) {
            field.check(this);
        }
        if (keepsValues) {
            cases.add(current);
        }
    }

    public InputLayout layout() {
        return layout;
    }

    public Cursor cursor() {
        return cursor;
    }

    public boolean keepsValues() {
        return keepsValues;
    }

    public void keep(UnaryOperator<Case> addition) {
        if (keepsValues) {
            current = addition.apply(current);
        }
    }

    /** Notes what a number says of a field that may be yet to come. */
    public void announce(Quantity quantity, Seen seen) {
        announced.putIfAbsent(quantity, seen);
    }

    /** Notes what a field has turned out to be. */
    public void report(Quantity quantity, int value, Place place) {
        found.put(quantity, new Seen(value, place));
    }

    /** For a quantity that has been announced or reported. */
    public int known(Quantity quantity) {
        return Objects.requireNonNullElseGet(announced.get(quantity), () -> found(quantity))
                .value();
    }

    public Seen found(Quantity quantity) {
        return Objects.requireNonNull(found.get(quantity), quantity.field());
    }

    /** Refuses a quantity that is greater than another. */
    public void checkAtMost(Quantity quantity, Quantity bound) throws Refusal {
        Seen own = found(quantity);
        if (own.value() > found(bound).value()) {
            throw own.place()
                    .refuse("%s is %s, but may not exceed %s, which is %s"
                            .formatted(
                                    layout.nameOf(quantity),
                                    own.value(),
                                    layout.nameOf(bound),
                                    found(bound).value()));
        }
    }

    /** Counts letters or rows towards the field's {@code in-all-cases}. */
    public void spend(String field, long amount, String unit, Place place) throws Refusal {
        Integer most = layout.inAllCases().get(field);
        if (most != null && spent.merge(field, amount, Long::sum) > most) {
            throw place.refuse(
                    "%s may have at most %s %ss in all cases together".formatted(field, Range.grouped(most), unit));
        }
    }

    /** What the field's {@code in-all-cases} leaves, if that counts letters. */
    long lettersLeftFor(String field) {
        Integer most = layout.inAllCases().get(field);
        return most == null || layout.field(field).isCountedInLines()
                ? Long.MAX_VALUE
                : most - spent.getOrDefault(field, 0L);
    }

    void countLetter() throws Refusal {
        if (lettersInInput++ == layout.cases().total()) {
            throw cursor.place()
                    .refuse("the cases may have at most %s letters in all"
                            .formatted(Range.grouped(layout.cases().total())));
        }
    }
}
