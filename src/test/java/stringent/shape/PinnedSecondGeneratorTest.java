package stringent.shape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stringent.files.Hashes;

/** Stored problems hold these bytes, on every JDK. Never edit a hash: other bytes need another generator. */
class PinnedSecondGeneratorTest {
    @Test
    void eachKindGivesTheSameBytes() throws IOException {
        assertThat(hashOf(Kinded.SOURCES.values().stream(), 3000)).isEqualTo("7c8a65d2db75023d");
    }

    @Test
    void theFamiliesOfStringsGiveTheSameBytes() throws IOException {
        Stream<String> released = Stream.of(
                        "palindrome-symbols", "wildcard-matching", "total-matches", "palindrome-cases")
                .map(problem -> Shapes.catalogue(problem).source());
        assertThat(hashOf(Stream.concat(released, Shapes.UNUSUAL.stream()), 3000))
                .isEqualTo("89ec164ddc600dcf");
    }

    @Test
    void largeAlphabetsAndLongTablesGiveTheSameBytes() throws IOException {
        Stream<String> wide = Stream.of(
                "lines: [s: {letters: [unicode], length: 1..10^5}, a: {numbers: -10^9..10^9, length: 1..10^5}]",
                "lines: [s: {letters: a-z, length: 1..10^5}, n: {count-of: q}, q: {rows: 1..10^4, each: i j k,"
                        + " where: [0 <= i < len(s), 0 <= j < len(s), 1 <= k <= 10^9]}]");
        assertThat(hashOf(wide, 20_000)).isEqualTo("9203effe4aa9f1d8");
    }

    private static String hashOf(Stream<String> sources, int largest) throws IOException {
        MessageDigest digest = Hashes.newSha256();
        OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
        for (String source : sources.toList()) {
            for (GeneratedTest test :
                    Shapes.tests(Shapes.of("generator: 2\n" + source), 42).toList()) {
                out.write((test.name() + test.size()).getBytes(UTF_8));
                test.atSize(Math.min(test.size(), largest)).writeTo(out);
            }
        }
        return Hashes.hex(digest).substring(0, 16);
    }
}
