package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stringent.files.Setting;
import stringent.files.Typos;
import stringent.shape.declaration.Numbers;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.declaration.Range;
import stringent.shape.kind.Field;

/** Reads chains such as {@code 1 <= l <= r <= len(s)}. */
final class WhereParser {
    static final String EXAMPLE = "where: 1 <= l <= r <= len(s)";

    private static final int LONGEST = 1000;
    private static final int GREATEST_FACTOR = 1000;
    private static final Pattern COMPARISON = Pattern.compile("<=|>=|==|[<>=≤≥]");
    private static final String NAME = "\\p{L}[\\p{L}\\d_-]*";
    private static final Pattern LENGTH = Pattern.compile("(?:len|length)\\((" + NAME + ")\\)|\\|(" + NAME + ")\\|");
    private static final Pattern TERM = Pattern.compile("([+-]?)((?:\\([^()]*\\)|\\|[^|]*\\||[^+(|-])++)");
    private static final Pattern FACTOR = Pattern.compile("(\\d{1,9})\\*?(?![eE]\\d)([\\p{L}|].*)");

    private final List<String> numbers;
    private final List<Field> above;
    private final List<Quantity> quantities = new ArrayList<>();
    private final List<Inequality> inequalities = new ArrayList<>();
    private final List<String> chains = new ArrayList<>();

    WhereParser(List<String> numbers, List<Field> above) {
        this.numbers = numbers;
        this.above = above;
    }

    Where parse(Optional<Setting> stated) {
        List<Setting> items = stated.map(Setting::items).orElse(List.of());
        if (items.stream().mapToInt(item -> item.requiredText().length()).sum() > LONGEST) {
            throw stated.orElseThrow().error("where has over %s characters; write fewer conditions".formatted(LONGEST));
        }
        for (Setting item : items) {
            for (String chain : item.requiredText().split(" and |;|,(?!\\d{3})", -1)) {
                readChain(item, chain.strip());
            }
        }
        return new Where(new Inequalities(inequalities), List.copyOf(quantities), List.copyOf(chains));
    }

    private void readChain(Setting item, String chain) {
        String[] sums = COMPARISON.split(chain, -1);
        if (sums.length < 2 || chain.contains("!")) {
            throw item.error("\"%s\" is no chain of <=, <, >=, > and =; write %s".formatted(chain, EXAMPLE));
        }
        Matcher comparison = COMPARISON.matcher(chain);
        for (int i = 0; comparison.find(); i++) {
            long[] left = sum(item, sums[i]);
            long[] right = sum(item, sums[i + 1]);
            String sign = comparison.group();
            if (!sign.matches("[>≥].?")) {
                addAtMost(left, right, sign.equals("<"));
            }
            if (!sign.matches("[<≤].?")) {
                addAtMost(right, left, sign.equals(">"));
            }
        }
        chains.add(LENGTH.matcher(chain).replaceAll("|$1$2|").replace("<=", "≤").replace(">=", "≥"));
    }

    private void addAtMost(long[] smaller, long[] greater, boolean isStrict) {
        long[] difference = new long[Inequality.SLOTS];
        Arrays.setAll(difference, slot -> greater[slot] - smaller[slot]);
        difference[0] -= isStrict ? 1 : 0;
        inequalities.add(new Inequality(difference));
    }

    private long[] sum(Setting item, String written) {
        String text = written.replace(" ", "").replace('−', '-');
        long[] sum = new long[Inequality.SLOTS];
        Matcher term = TERM.matcher(text);
        int at = 0;
        do {
            if (!term.region(at, text.length()).lookingAt()) {
                throw item.error("\"%s\" is no sum of numbers and names; write %s".formatted(written.strip(), EXAMPLE));
            }
            addTerm(item, term.group(2), term.group(1).equals("-") ? -1 : 1, sum);
            at = term.end();
        } while (at < text.length());
        return sum;
    }

    private void addTerm(Setting item, String term, int sign, long[] sum) {
        Matcher multiple = FACTOR.matcher(term);
        if (multiple.matches()) {
            sum[slotOf(item, multiple.group(2))] +=
                    (long) sign * Numbers.number(item, multiple.group(1), new Range(1, GREATEST_FACTOR));
        } else if (Character.isDigit(term.charAt(0))) {
            sum[0] += (long) sign * Numbers.number(item, term, Numbers.VALUES);
        } else {
            sum[slotOf(item, term)] += sign;
        }
    }

    private int slotOf(Setting item, String name) {
        if (name.matches("\\(.*|.*[*/].*")) {
            throw item.error(
                    "\"%s\" is no number or name; write sums without brackets, such as 2*l + 1".formatted(name));
        }
        if (numbers.contains(name)) {
            return Inequality.FIRST_NUMBER + numbers.indexOf(name);
        }
        Map<String, Quantity> known = quantitiesAbove();
        Quantity quantity = known.get(LENGTH.matcher(name).replaceAll("len($1$2)"));
        if (quantity == null) {
            List<String> names =
                    Stream.concat(numbers.stream(), known.keySet().stream()).toList();
            throw item.error("\"%s\" is neither a number of the row nor a number or a length above it; %s"
                    .formatted(name, Typos.suggest(name, names)));
        }
        if (!quantities.contains(quantity)) {
            quantities.add(quantity);
        }
        if (quantities.size() > Inequality.MOST_QUANTITIES) {
            throw item.error("where may name at most %s other fields; write fewer conditions"
                    .formatted(Inequality.MOST_QUANTITIES));
        }
        return Inequality.FIRST_QUANTITY + quantities.indexOf(quantity);
    }

    /** By how they are written. */
    private Map<String, Quantity> quantitiesAbove() {
        Map<String, Quantity> known = new LinkedHashMap<>();
        for (Field field : above) {
            field.announces().ifPresent(quantity -> known.put(field.name(), quantity));
            field.range(Dimension.VALUE).ifPresent(range -> known.put(field.name(), Quantity.valueOf(field.name())));
            field.range(Dimension.LENGTH)
                    .ifPresent(range -> known.put("len(" + field.name() + ")", Quantity.lengthOf(field.name())));
        }
        return known;
    }
}
