package stringent.cli.judge;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import stringent.explain.growth.Growth;

/** A measured growth, for a terminal. */
public final class GrowthTable {
    private static final String ROW = "  %10s  %12s  %12s\n";

    private GrowthTable() {}

    public static String of(Growth growth) {
        StringBuilder text = new StringBuilder(growth.summary()).append('\n');
        text.append(ROW.formatted("size", "your program", "reference"));
        for (Growth.Row row : growth.table()) {
            String size = String.format(Locale.ROOT, "%,d", row.size());
            text.append(ROW.formatted(size, time(row.cpuMillis()), time(row.referenceCpuMillis())));
        }
        return text.append(String.format(Locale.ROOT, "Your time grows like size^%.1f.\n", growth.exponent()))
                .toString();
    }

    private static String time(@Nullable Double millis) {
        return millis == null ? "-" : String.format(Locale.ROOT, "%,.1f ms", millis);
    }
}
