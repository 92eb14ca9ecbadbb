package stringent.authoring.propose.infer;

import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns what the tests reached into the limits that the problem probably has. */
public enum Rounding {
    /** 99,873 was meant as 10^5, a shortest string of 17 letters as 1, and an alphabet that lacks only q as a-z. */
    ROUND,
    /** Nothing that the tests did not reach. */
    NONE;

    private static final List<Integer> ROUND_TENTHS = List.of(10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100);
    private static final long LARGEST = 1_000_000_000;

    /** A test this small was probably meant to be the smallest. */
    private static final int MEANT_AS_LEAST = 3;

    private static final int SMALLEST_ROUNDED = 40;
    private static final int LARGEST_FIXED_SIZE = 300;
    private static final int NEAR_ROUND = 10;

    String range(Spread spread) {
        return range(spread.least(), spread.most());
    }

    String range(long least, long most) {
        if (least == most) {
            return written(least);
        }
        // A narrow range far from 0, such as of years, is not a limit that tests tried to reach.
        return written(lower(least, most)) + ".." + written(least > most / 2 && least > 0 ? most : upper(most));
    }

    /** For a length or a count that the input does not state. */
    String sizes(long least, long most) {
        return leastSize(least, most) == least ? range(least, most) : "1.." + written(upper(most));
    }

    String sizes(Spread spread) {
        return sizes(spread.least(), spread.most());
    }

    /** A count that is written in the input is not fixed, even if every test has the same. */
    String counts(Spread spread) {
        return this == ROUND && spread.least() > MEANT_AS_LEAST ? "1.." + written(upper(spread.most())) : range(spread);
    }

    /** Tests that are all large say nothing of how small an input may be. */
    long leastSize(long least, long most) {
        return this == ROUND && least > LARGEST_FIXED_SIZE ? 1 : lower(least, most);
    }

    long lower(long least, long most) {
        if (least < 0) {
            return -upper(-least);
        }
        return this == NONE || least <= MEANT_AS_LEAST || least > most / 4 ? least : 1;
    }

    /** Limits are round numbers, so the next round one is seldom past the true limit. One that was hit exactly stays. */
    long upper(long most) {
        long power = (long) Math.pow(10, String.valueOf(most).length() - 1);
        boolean isNearPowerOfTwo = most > 100 && (Long.bitCount(most) == 1 || Long.bitCount(most + 1) == 1);
        boolean isRound = most >= 100 && (most % (power / 10) == 0 || (power >= 1000 && most % power <= NEAR_ROUND));
        if (this == NONE || most < SMALLEST_ROUNDED || most >= LARGEST || isNearPowerOfTwo || isRound) {
            return most;
        }
        long step = most < 100 ? 1 : power / 10;
        return ROUND_TENTHS.stream()
                .map(tenths -> tenths * power / 10)
                .filter(round -> round >= most && round - most <= round / (most < 100 ? 10 : 5))
                .findFirst()
                .orElse((most + step - 1) / step * step);
    }

    /** A range of letters is filled in if the tests are too short to have used every one. */
    String alphabet(String letters, long lettersSeen) {
        var all = new TreeSet<>(letters.codePoints().boxed().toList());
        for (String range : this == ROUND && lettersSeen < 3000 ? List.of("az", "AZ", "09") : List.<String>of()) {
            List<Integer> whole = IntStream.rangeClosed(range.charAt(0), range.charAt(1))
                    .boxed()
                    .toList();
            if (whole.stream().filter(all::contains).count() >= 0.75 * whole.size()) {
                all.addAll(whole);
            }
        }
        return new String(all.stream().mapToInt(Integer::intValue).toArray(), 0, all.size());
    }

    static String written(long number) {
        Matcher round = Pattern.compile("([1-9])(0{4,})").matcher(String.valueOf(Math.abs(number)));
        if (!round.matches()) {
            return String.valueOf(number);
        }
        String factor = round.group(1).equals("1") ? "" : round.group(1) + "*";
        return (number < 0 ? "-" : "") + factor + "10^" + round.group(2).length();
    }
}
