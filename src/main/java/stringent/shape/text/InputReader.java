package stringent.shape.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stringent.shape.Input;
import stringent.shape.declaration.Alphabet;
import stringent.shape.declaration.Field;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Range;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;

/** Reads an input strictly, in one pass. Unless asked to keep the strings, it needs no memory that grows with them. */
public final class InputReader {
    private static final int MOST_DIGITS = 18;

    /** A number, or the length of a string, and where it stood. */
    private record Seen(long value, Place place) {}

    private final InputLayout layout;
    private final Cursor cursor;
    private final boolean keepsStrings;
    private final Map<String, boolean[]> allowed = new HashMap<>();
    private final Map<String, Seen> seen = new HashMap<>();
    private final List<Case> cases = new ArrayList<>();
    private Case current = Case.EMPTY;
    private long lettersInInput;
    private long lettersInField;

    public InputReader(InputLayout layout, InputStream in, boolean keepsStrings) {
        this.layout = layout;
        this.cursor = new Cursor(in);
        this.keepsStrings = keepsStrings;
    }

    /** Whether an input that was put together from parts is valid. */
    public static boolean admits(InputLayout layout, Input input) {
        try {
            byte[] bytes = input.text().getBytes(StandardCharsets.US_ASCII);
            new InputReader(layout, new ByteArrayInputStream(bytes), false).read();
            return true;
        } catch (Refusal e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the cases, or none when strings are not kept. */
    public List<Case> read() throws IOException, Refusal {
        InputLayout.Cases framing = layout.cases();
        switch (framing.framing()) {
            case SINGLE -> readCase();
            case COUNT_LINE -> {
                long count = readNumber("the number of cases", framing.count()).value();
                cursor.expect('\n');
                for (int i = 0; i < count; i++) {
                    readCase();
                }
            }
            case TERMINATOR, END_OF_INPUT -> readCasesToTheirEnd(framing);
        }
        cursor.expect(Cursor.END);
        return cases;
    }

    private void readCasesToTheirEnd(InputLayout.Cases framing) throws IOException, Refusal {
        int count = 0;
        Place place = cursor.place();
        while (!casesEnd(framing) && count++ < framing.count().max()) {
            readCase();
            place = cursor.place();
        }
        if (!framing.count().contains(count)) {
            String found = count < framing.count().min() ? "only " + count : "more";
            throw place.refuse("there must be " + framing.count().of("case") + ", but there are " + found);
        }
    }

    private boolean casesEnd(InputLayout.Cases framing) throws IOException, Refusal {
        if (framing.framing() == InputLayout.Framing.END_OF_INPUT) {
            return cursor.peek() == Cursor.END;
        }
        if (cursor.peek() == Cursor.END) {
            throw cursor.unexpected("expected the line " + framing.terminator());
        }
        if (!cursor.skipLine(framing.terminator())) {
            return false;
        }
        cursor.expect('\n');
        return true;
    }

    private void readCase() throws IOException, Refusal {
        seen.clear();
        for (List<Field> line : layout.lines()) {
            for (int i = 0; i < line.size(); i++) {
                readField(line.get(i), i == line.size() - 1 ? '\n' : ' ');
            }
        }
        for (List<Field> line : layout.lines()) {
            for (Field field : line) {
                checkAgainstOthers(field);
            }
        }
        if (keepsStrings) {
            cases.add(current);
        }
    }

    private void readField(Field field, char ending) throws IOException, Refusal {
        if (field instanceof Field.Strings strings) {
            readStrings(strings, ending);
            return;
        }
        if (field instanceof Field.Measure measure) {
            Field.Strings measured = layout.strings(measure.of());
            Seen number = readNumber(field.name(), measured.isList() ? measured.count() : measured.length());
            seen.put(field.name(), number);
            if (measured.isList()) {
                seen.putIfAbsent(measured.name(), number);
            }
        } else if (field instanceof Field.Parameter parameter) {
            Seen number = readNumber(field.name(), parameter.range());
            seen.put(field.name(), number);
            current = current.with(field.name(), (int) number.value());
        }
        cursor.expect(ending);
    }

    private void readStrings(Field.Strings field, char ending) throws IOException, Refusal {
        long count = field.isList() ? seen(field.name()).value() : 1;
        boolean[] letters = allowed.computeIfAbsent(field.name(), name -> table(field.alphabet()));
        List<CharSequence> values = new ArrayList<>();
        Place start = cursor.place();
        lettersInField = 0;
        for (int i = 1; i <= count; i++) {
            String value = readString(field, letters, field.isList() ? "string " + i + " of " : "");
            if (keepsStrings) {
                values.add(value);
            }
            cursor.expect(ending);
        }
        seen.putIfAbsent(field.name(), new Seen(lettersInField, start));
        current = current.with(field.name(), values);
    }

    private String readString(Field.Strings field, boolean[] letters, String item) throws IOException, Refusal {
        StringBuilder value = new StringBuilder();
        long room = Math.min(field.total() - lettersInField, layout.cases().total() - lettersInInput);
        int length = 0;
        for (int next = cursor.peek(); next != Cursor.END && letters[next]; next = cursor.peek()) {
            if (length == field.length().max() || length == room) {
                throw cursor.place().refuse(whyTooLong(field, item, length));
            }
            if (keepsStrings) {
                value.append((char) next);
            }
            length++;
            cursor.advance();
        }
        if (cursor.peek() > ' ') {
            throw cursor.unexpected(
                    field.name() + " may hold only " + field.alphabet().inWords());
        }
        if (length < field.length().min()) {
            throw cursor.unexpected(
                    item + field.name() + " must have " + field.length().of("letter"));
        }
        lettersInField += length;
        lettersInInput += length;
        return value.toString();
    }

    private String whyTooLong(Field.Strings field, String item, int length) {
        if (length == field.length().max()) {
            return item + field.name() + " must have " + field.length().of("letter") + ", but it goes on";
        }
        return lettersInField + length == field.total()
                ? field.name() + " may have at most " + Range.grouped(field.total()) + " letters in all"
                : "the cases may have at most " + Range.grouped(layout.cases().total()) + " letters in all";
    }

    private Seen readNumber(String name, Range range) throws IOException, Refusal {
        Place start = cursor.place();
        StringBuilder digits = new StringBuilder();
        while (digits.length() <= MOST_DIGITS
                && (isDigit(cursor.peek()) || (digits.isEmpty() && cursor.peek() == '-' && isDigit(cursor.peek(1))))) {
            digits.append((char) cursor.peek());
            cursor.advance();
        }
        if (digits.isEmpty()) {
            throw cursor.unexpected(name + " must be a number");
        }
        if (digits.length() > MOST_DIGITS || !range.contains(Long.parseLong(digits.toString()))) {
            throw start.refuse(name + " must be " + range.inWords() + ", but it is " + digits);
        }
        long value = Long.parseLong(digits.toString());
        if (!Long.toString(value).contentEquals(digits)) {
            throw start.refuse(name + " must be written " + value + ", not " + digits);
        }
        return new Seen(value, start);
    }

    private void checkAgainstOthers(Field field) throws Refusal {
        Seen own = seen(field.name());
        if (field instanceof Field.Measure measure) {
            if (own.value() != seen(measure.of()).value()) {
                String unit = layout.strings(measure.of()).isList() ? "size" : "length";
                throw own.place()
                        .refuse(field.name() + " is " + own.value() + ", but the " + unit + " of " + measure.of()
                                + " is " + seen(measure.of()).value());
            }
            return;
        }
        boolean isString = field instanceof Field.Strings;
        String bound = field instanceof Field.Strings strings
                ? strings.noLongerThan()
                : ((Field.Parameter) field).atMostLengthOf();
        if (bound != null && own.value() > seen(bound).value()) {
            throw own.place()
                    .refuse((isString ? "the length of " : "") + field.name() + " is " + own.value()
                            + ", but may not exceed the length of " + bound + ", which is "
                            + seen(bound).value());
        }
    }

    private Seen seen(String name) {
        return Objects.requireNonNull(seen.get(name), name);
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean[] table(Alphabet alphabet) {
        boolean[] table = new boolean[256];
        for (int character = 0; character < table.length; character++) {
            table[character] = alphabet.allows(character);
        }
        return table;
    }
}
