package stringent.shape.declaration;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.Setting;

/** Reads the numbers and ranges of a shape, which may be written as statements write them: {@code 1..2*10^5}. */
final class Numbers {
    private static final Pattern POWER = Pattern.compile("-?(?:(\\d{1,9}(?:\\.\\d{1,9})?)\\*)?(\\d{1,2})\\^(\\d{1,2})");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}(?:(?:\\.\\d{1,9})?[eE]\\d{1,2})?");

    private Numbers() {}

    static int number(Setting setting, Range allowed) {
        return number(setting, setting.requiredText(), allowed);
    }

    static Range range(Setting setting, Range allowed) {
        String[] ends = setting.requiredText().split("\\.\\.", -1);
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

    private static int number(Setting setting, String written, Range allowed) {
        String digits = written.replaceAll("[ _]|,(?=\\d{3})", "");
        Matcher power = POWER.matcher(digits);
        BigDecimal value;
        if (power.matches()) {
            BigDecimal factor = power.group(1) == null ? BigDecimal.ONE : new BigDecimal(power.group(1));
            BigDecimal size = factor.multiply(new BigDecimal(power.group(2)).pow(Integer.parseInt(power.group(3))));
            value = digits.startsWith("-") ? size.negate() : size;
        } else if (DECIMAL.matcher(digits).matches()) {
            value = new BigDecimal(digits);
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
