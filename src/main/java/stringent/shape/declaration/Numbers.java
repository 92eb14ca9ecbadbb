package stringent.shape.declaration;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.Setting;

/** Reads the numbers and ranges of a shape, which may be written as statements write them: {@code 1..2*10^5}. */
public final class Numbers {
    public static final Range LETTERS = new Range(1, 100_000_000);
    public static final Range ITEMS = new Range(1, 1_000_000);
    public static final Range VALUES = new Range(-1_000_000_000, 1_000_000_000);

    private static final Pattern POWER = Pattern.compile("-?(?:(\\d{1,9}(?:\\.\\d{1,9})?)\\*)?(\\d{1,2})\\^(\\d{1,2})");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}(?:(?:\\.\\d{1,9})?[eE]\\d{1,2})?");

    /** As statements name another field, in {@code 1..n} or {@code 1..|s|}. */
    private static final Pattern NAME = Pattern.compile("\\p{L}(?:[+-]\\d+)?|\\|.+\\||len\\(.+\\)");

    private Numbers() {}

    public static int number(Setting setting, Range allowed) {
        return number(setting, setting.requiredText(), allowed);
    }

    public static Range range(Setting setting, Range allowed) {
        return range(setting, setting.requiredText(), allowed);
    }

    /** A range of lengths or counts, which may start at 0 but not end there. */
    public static Range amounts(Setting setting, Range allowed) {
        Range range = range(setting, new Range(0, allowed.max()));
        if (range.max() == 0) {
            throw setting.error("%s cannot be only 0; write %s: 0..1000".formatted(setting.key(), setting.key()));
        }
        return range;
    }

    /** The most letters in a list or a run of cases that could have from {@code fewest} to {@code most}. */
    public static int total(Setting owner, Optional<Setting> stated, long fewest, long most) {
        long total = most;
        if (stated.isPresent()) {
            total = Math.min(total, number(stated.get(), LETTERS));
            if (total < fewest) {
                throw stated.get().error("no input fits this total; write at least " + fewest);
            }
        }
        if (total > LETTERS.max()) {
            throw owner.error(owner.key() + " could have " + Range.grouped(total) + " letters, and the most is "
                    + Range.grouped(LETTERS.max())
                    + "; lower the lengths, or add total: 1000000 to a list or the cases");
        }
        return (int) total;
    }

    /** For a setting of which the range is a part. */
    public static Range range(Setting setting, String written, Range allowed) {
        String[] ends = written.split("\\.\\.", -1);
        if (ends.length > 2) {
            throw setting.error(setting.key() + " must be a range; write " + setting.key() + ": 1..1000");
        }
        Range range = new Range(number(setting, ends[0], allowed), number(setting, ends[ends.length - 1], allowed));
        if (range.min() > range.max()) {
            throw setting.error(setting.key() + " runs backwards; write " + setting.key() + ": " + range.max() + ".."
                    + range.min());
        }
        return range;
    }

    public static int number(Setting setting, String written, Range allowed) {
        String digits = written.replaceAll("[ _]|,(?=\\d{3})", "");
        Matcher power = POWER.matcher(digits);
        BigDecimal value;
        if (power.matches()) {
            BigDecimal factor = power.group(1) == null ? BigDecimal.ONE : new BigDecimal(power.group(1));
            BigDecimal size = factor.multiply(new BigDecimal(power.group(2)).pow(Integer.parseInt(power.group(3))));
            value = digits.startsWith("-") ? size.negate() : size;
        } else if (DECIMAL.matcher(digits).matches()) {
            value = new BigDecimal(digits);
        } else if (NAME.matcher(digits).matches()) {
            throw setting.error(
                    ("\"%s\" in %s is not a whole number; write the greatest that it can be, and tie the fields with"
                                    + " length-of, count-of, no-longer-than, at-most-length-of, at-most-count-of or a list of equal-length")
                            .formatted(written, setting.key()));
        } else {
            throw setting.error("\"" + written + "\" in " + setting.key()
                    + " is not a whole number; write numbers as 1000 or 2*10^5, and ranges as 1..1000");
        }
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(allowed.min())) < 0
                || value.compareTo(BigDecimal.valueOf(allowed.max())) > 0) {
            throw setting.error(setting.key() + " cannot be " + written.strip() + "; write a whole number from "
                    + allowed.inWords());
        }
        return value.intValueExact();
    }
}
