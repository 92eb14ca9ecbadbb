package stringent.problem;

import java.time.Duration;
import java.util.OptionalLong;

/**
 * What a solution may use on one test.
 *
 * @param memoryBytes heap that the solution can use
 * @param outputBytes if absent, it follows from the largest answer
 */
public record Limits(Duration cpu, long memoryBytes, OptionalLong outputBytes) {
    public static final long MIB = 1 << 20;
    public static final Duration LONGEST_CPU = Duration.ofSeconds(60);
    public static final Limits DEFAULT = new Limits(Duration.ofSeconds(2), 512 * MIB, OptionalLong.empty());

    public Limits {
        if (cpu.isNegative() || cpu.isZero() || memoryBytes <= 0 || outputBytes.orElse(1) <= 0) {
            throw new IllegalArgumentException("Limits must be positive");
        }
    }
}
