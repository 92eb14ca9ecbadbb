package stringent.shape.declaration;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stringent.files.Setting;

/** Reads the declaration of one field. {@link LayoutParser} checks what it says about other fields. */
final class FieldParser {
    static final String EXAMPLE = "{letters: a-z, length: 1..1000}";
    static final Range LETTERS = new Range(1, 100_000_000);
    static final Range ITEMS = new Range(1, 1_000_000);
    private static final Range NUMBERS = new Range(-1_000_000_000, 1_000_000_000);
    private static final List<String> STRING_KEYS = List.of("letters", "length", "like", "wildcard", "no-longer-than");
    private static final List<String> LIST_KEYS = List.of("list", "letters", "length", "total", "like", "wildcard");
    private static final List<String> ALL_KEYS = List.of(
            "letters",
            "length",
            "list",
            "total",
            "like",
            "wildcard",
            "no-longer-than",
            "length-of",
            "count-of",
            "number",
            "at-most-length-of");

    private FieldParser() {}

    static Field parse(Setting field) {
        String name = field.key();
        if (!name.matches("\\p{L}[\\p{L}\\d_-]{0,39}")) {
            throw field.error("\"" + name + "\" cannot name a field; write a word such as text or n");
        }
        Map<String, Setting> keys =
                field.requireMap(name + ": " + EXAMPLE).allowOnly(ALL_KEYS).entries();
        for (String measure : List.of("length-of", "count-of")) {
            Setting measured = keys.get(measure);
            if (measured != null) {
                allowOnly(keys, List.of(measure), "a length or a count");
                return new Field.Measure(name, measured.requiredText());
            }
        }
        Setting number = keys.get("number");
        if (number != null) {
            allowOnly(keys, List.of("number", "at-most-length-of"), "a number");
            return new Field.Parameter(name, Numbers.range(number, NUMBERS), textOf(keys.get("at-most-length-of")));
        }
        return strings(field, keys);
    }

    private static Field.Strings strings(Setting field, Map<String, Setting> keys) {
        Setting list = keys.get("list");
        allowOnly(keys, list == null ? STRING_KEYS : LIST_KEYS, list == null ? "a single string" : "a list");
        Range count = list == null ? Range.ONE : Numbers.range(list, ITEMS);
        Setting lengthKey = keys.get("length");
        Setting totalKey = keys.get("total");
        Range length;
        if (lengthKey != null) {
            length = Numbers.range(lengthKey, LETTERS);
        } else if (totalKey != null) {
            length = new Range(1, Numbers.number(totalKey, LETTERS));
        } else {
            throw field.error(field.key() + " needs a length; add length: 1..1000");
        }
        int total = total(field, totalKey, count, length.min(), length.max());
        return new Field.Strings(
                field.key(),
                alphabet(field, keys),
                new Range(length.min(), Math.min(length.max(), total)),
                list != null,
                new Range(count.min(), Math.min(count.max(), total / length.min())),
                total,
                textOf(keys.get("like")),
                textOf(keys.get("no-longer-than")));
    }

    /** The most letters in a list or a run of cases, whose items each have from {@code fewest} to {@code most}. */
    static int total(Setting owner, @Nullable Setting stated, Range count, long fewest, long most) {
        long total = count.max() * most;
        if (stated != null) {
            total = Math.min(total, Numbers.number(stated, LETTERS));
            if (total < count.min() * fewest) {
                throw stated.error("no input fits this total; write at least " + count.min() * fewest);
            }
        }
        if (total > LETTERS.max()) {
            throw owner.error(owner.key() + " could have " + Range.grouped(total) + " letters, and the most is "
                    + Range.grouped(LETTERS.max())
                    + "; lower the lengths, or add total: 1000000 to a list or the cases");
        }
        return (int) total;
    }

    private static Alphabet alphabet(Setting field, Map<String, Setting> keys) {
        Setting letters = keys.get("letters");
        if (letters == null) {
            throw field.error(field.key() + " needs letters; add letters: a-z");
        }
        Setting wildcard = keys.get("wildcard");
        if (wildcard != null && !wildcard.requiredText().matches("[!-~]")) {
            throw wildcard.error("the wildcard is one printable character; write wildcard: \"*\"");
        }
        String notation = letters.requiredText();
        String star = wildcard == null ? "" : wildcard.requiredText();
        try {
            return Alphabet.parse(notation, star);
        } catch (IllegalArgumentException e) {
            throw letters.error(e.getMessage() + "; write a-z, ACGT, a-zA-Z0-9 or printable");
        }
    }

    private static void allowOnly(Map<String, Setting> keys, List<String> allowed, String kind) {
        for (Setting key : keys.values()) {
            if (!allowed.contains(key.key())) {
                throw key.error(kind + " takes no " + key.key() + "; write only " + String.join(", ", allowed));
            }
        }
    }

    private static @Nullable String textOf(@Nullable Setting setting) {
        return setting == null ? null : setting.requiredText();
    }
}
