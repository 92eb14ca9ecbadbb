package stringent.shape.kind;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stringent.files.Setting;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.text.Cursor;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputReader;
import stringent.shape.text.InputWriter;

/** How many items a field has, and how its reader learns that. */
public record Count(Range range, End end, String terminator) {
    private static final Pattern END_OF_INPUT = Pattern.compile("(?i)end of (input|file)|EOF");

    /** What tells that the last item has been read. */
    public enum End {
        /** A number above it. */
        ANNOUNCED,
        FIXED,
        /** A line of its own, perhaps an empty one. */
        TERMINATOR,
        END_OF_INPUT,
        END_OF_LINE
    }

    /** Reads one item and what ends it. */
    public interface Item {
        void read(int index) throws IOException, Refusal;
    }

    /** For a field whose items each have a line. {@code key} is the one with which a number would announce them. */
    public static Count of(FieldDeclaration field, Range range, String key) {
        Optional<Setting> until = field.find("until");
        if (until.isEmpty()) {
            if (isAnnounced(field) || range.size() == 1) {
                return new Count(range, isAnnounced(field) ? End.ANNOUNCED : End.FIXED, "");
            }
            throw field.error("nothing says how many lines %s has; write - n: {%s: %s} above it"
                    .formatted(field.name(), key, field.name()));
        }
        if (!meansEndOfInput(until.get())) {
            boolean isEmptyLine = until.get().text().matches("(?i)(an? )?(empty|blank) line");
            return new Count(range, End.TERMINATOR, isEmptyLine ? "" : terminator(until.get()));
        }
        if (!field.isLast()) {
            throw until.get()
                    .error("more of the input may follow %s; write until: END, or - n: {%s: %s} above it"
                            .formatted(field.name(), key, field.name()));
        }
        return new Count(range, End.END_OF_INPUT, "");
    }

    private static boolean isAnnounced(FieldDeclaration field) {
        Optional<Quantity> count = Optional.of(Quantity.countOf(field.name()));
        return field.above().stream().anyMatch(other -> other.announces().equals(count));
    }

    public static boolean meansEndOfInput(Setting until) {
        return END_OF_INPUT.matcher(until.requiredText()).matches();
    }

    public static String terminator(Setting until) {
        if (!until.requiredText().matches("[!-~]{1,20}( [!-~]{1,20}){0,9}")) {
            throw until.error("the last line must be short, printable ASCII; write until: END");
        }
        return until.requiredText();
    }

    /** Refuses a terminator that an item could equal. */
    public void checkTerminator(FieldDeclaration field, Predicate<String> resemblesItem) {
        if (end == End.TERMINATOR && resemblesItem.test(terminator)) {
            throw field.get("until")
                    .error("%s could hold this very line; write a last line that it cannot".formatted(field.name()));
        }
    }

    /** A field of which no item is left may begin with its terminator, or with whatever follows it. */
    public boolean mayBeginWith(String text) {
        return range.min() == 0 && (end != End.TERMINATOR || terminator.equals(text));
    }

    /** To follow the words for the items. */
    public String inWords() {
        return switch (end) {
            case TERMINATOR -> terminator.isEmpty() ? ", then an empty line" : ", then the line " + terminator;
            case END_OF_INPUT -> ", up to the end of the input";
            default -> "";
        };
    }

    /** Returns how many items there were. */
    public int read(InputReader in, String field, String noun, Item item) throws IOException, Refusal {
        boolean isKnown = end == End.ANNOUNCED || end == End.FIXED;
        int most = end == End.ANNOUNCED ? in.known(Quantity.countOf(field)) : range.max();
        int count = 0;
        Place place = in.cursor().place();
        while ((isKnown ? count < most : !ends(in.cursor())) && count++ < most) {
            item.read(count - 1);
            place = in.cursor().place();
        }
        if (!range.contains(count)) {
            throw place.refuse(
                    count < range.min()
                            ? "there must be %s, but there are only %s".formatted(range.of(noun), count)
                            : "there must be %s, but there are more".formatted(range.of(noun)));
        }
        return count;
    }

    private boolean ends(Cursor cursor) throws IOException, Refusal {
        if (end != End.TERMINATOR) {
            return end == End.END_OF_LINE ? cursor.isAt("", '\n') : cursor.peek() == Cursor.END;
        }
        if (cursor.peek() == Cursor.END) {
            throw cursor.unexpected(
                    terminator.isEmpty() ? "expected an empty line" : "expected the line " + terminator);
        }
        boolean isThere = cursor.isAt(terminator, '\n');
        if (isThere) {
            cursor.expect(terminator + "\n");
        }
        return isThere;
    }

    public void writeEnd(InputWriter out) throws IOException {
        if (end == End.TERMINATOR) {
            out.append(terminator + "\n");
        }
    }

    /** Writes the loop over a field's items, and gives the source their count. */
    public void export(ValidatorSource source, String field, Runnable item) {
        String counter = source.variable(field, "read");
        exportLoop(source, counter, source.variable(Quantity.countOf(field)), item);
        source.give(Quantity.countOf(field), counter);
    }

    public void exportLoop(ValidatorSource source, String counter, String announced, Runnable item) {
        String goesOn = switch (end) {
            case ANNOUNCED -> counter + " < " + announced;
            case FIXED -> counter + " < " + range.max();
            case TERMINATOR -> "!skip(%s)".formatted(ValidatorSource.quoted(terminator + "\n"));
            case END_OF_INPUT -> "at < input.length()";
            case END_OF_LINE -> "%s == 0 ? !skip(\"\\n\") : ended == ' '".formatted(counter);
        };
        source.add("long %s = 0;".formatted(counter));
        source.block("for (; %s; %s++)".formatted(goesOn, counter), item);
        source.require(
                "%s <= %s && %s <= %s".formatted(range.min(), counter, counter, range.max()),
                "there must be %s of these".formatted(range.inWords()));
    }
}
