package stringent.shape.declaration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stringent.files.Setting;
import stringent.shape.declaration.InputLayout.Cases;
import stringent.shape.declaration.InputLayout.Framing;
import stringent.shape.kind.Contents;
import stringent.shape.kind.Count;
import stringent.shape.kind.Field;

/** Reads how many cases an input has, and what they may hold together. */
final class CasesParser {
    private static final int LARGEST_SMALL_INPUT = 100_000;
    private static final int MOST_ROWS = 10_000_000;

    private final Map<String, Setting> keys;
    private final Setting owner;
    private final Setting lines;
    private final List<Field> fields;
    private final List<FieldDeclaration> declarations;
    private final Map<String, Integer> inAllCases = new HashMap<>();

    CasesParser(@Nullable Setting stated, Setting lines, List<Field> fields, List<FieldDeclaration> declarations) {
        this.keys = stated == null
                ? Map.of()
                : stated.requireMap("cases: {count: 1..10}")
                        .allowOnly(List.of("count", "total", "until"))
                        .entries();
        this.owner = stated == null ? lines : stated;
        this.lines = lines;
        this.fields = fields;
        this.declarations = declarations;
    }

    static long mostLetters(List<Field> fields, Map<String, Integer> inAllCases, Range count) {
        long most = 0;
        for (Field field : fields) {
            long letters =
                    (long) count.max() * field.contents().map(Contents::total).orElse(0);
            Integer cap = field.isCountedInLines() ? null : inAllCases.get(field.name());
            most += cap == null ? letters : Math.min(letters, cap);
        }
        return most;
    }

    Cases parse(List<Field> firstLine) {
        Setting countKey = keys.get("count");
        if (!keys.isEmpty() && countKey == null) {
            throw owner.error("cases needs a count; write cases: {count: 1..10}");
        }
        Range count = countKey == null ? Range.ONE : Numbers.range(countKey, Numbers.ITEMS);
        if (count.min() * fields.stream().mapToLong(Field::leastSize).sum() > LARGEST_SMALL_INPUT) {
            throw lines.error("the shortest input has over " + Range.grouped(LARGEST_SMALL_INPUT)
                    + " letters, which leaves no small tests; let lengths and counts start lower");
        }
        for (int i = 0; i < fields.size(); i++) {
            count = capped(count, fields.get(i), declarations.get(i));
        }
        long fewest = fields.stream()
                .flatMap(field -> field.contents().stream())
                .mapToLong(Contents::fewest)
                .sum();
        int total = Numbers.total(
                owner,
                Optional.ofNullable(keys.get("total")),
                count.min() * fewest,
                mostLetters(fields, inAllCases, count));
        return framed(fewest == 0 ? count : new Range(count.min(), count.clamp(total / fewest)), total, firstLine);
    }

    /** Known once the cases are parsed. */
    Map<String, Integer> inAllCases() {
        return Map.copyOf(inAllCases);
    }

    /** As many cases as the field's own total leaves room for. */
    private Range capped(Range count, Field field, FieldDeclaration declaration) {
        Optional<Setting> stated = declaration.find("in-all-cases");
        Range amounts = field.amounts();
        long most = stated.map(cap -> (long) Numbers.number(cap, Numbers.LETTERS))
                .orElse((long) count.max() * amounts.max());
        if (field.isCountedInLines() && most > MOST_ROWS) {
            throw declaration.error("%s could have %s lines in all cases, and the most is %s; write in-all-cases: 10^6"
                    .formatted(field.name(), Range.grouped(most), Range.grouped(MOST_ROWS)));
        }
        if (stated.isEmpty()) {
            return count;
        }
        if (keys.isEmpty()) {
            throw stated.get().error("the input has only one case; remove in-all-cases, or add cases: {count: 1..10}");
        }
        if (most < (long) count.min() * amounts.min()) {
            throw stated.get().error("no input fits this total; write at least " + (long) count.min() * amounts.min());
        }
        inAllCases.put(field.name(), (int) most);
        return amounts.min() == 0 ? count : new Range(count.min(), count.clamp(most / amounts.min()));
    }

    private Cases framed(Range count, int total, List<Field> firstLine) {
        Setting until = keys.get("until");
        if (until == null) {
            return new Cases(keys.isEmpty() ? Framing.SINGLE : Framing.COUNT_LINE, count, total, "");
        }
        if (Count.meansEndOfInput(until)) {
            return new Cases(Framing.END_OF_INPUT, count, total, "");
        }
        if (couldBegin(Count.terminator(until), firstLine)) {
            throw until.error("a case could begin with this very line; write a last line that no case can have");
        }
        return new Cases(Framing.TERMINATOR, count, total, until.requiredText());
    }

    /** A lone string is spelt otherwise when it happens to equal the terminator, if it has the letters for that. */
    private boolean couldBegin(String terminator, List<Field> firstLine) {
        String[] words = terminator.split(" ", firstLine.size());
        if (words.length < firstLine.size()
                || (firstLine.size() == 1 && firstLine.get(0).canAvoidTerminator())) {
            return false;
        }
        return IntStream.range(0, words.length).allMatch(i -> firstLine.get(i).resembles(words[i], fields));
    }
}
