package stringent.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.files.UserError;
import stringent.hashing.HashConstants;

class HashingLessonTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,000,000,007 | 1000000007",
                "1_000_000_007L | 1000000007",
                "1e9+7 | 1000000007",
                "10^9 + 9 | 1000000009",
                "(1L << 61) - 1 | 2305843009213693951"
            })
    void readsANumberAsProgrammersWriteIt(String typed, long modulus) {
        assertThat(new TypedHashes("31", typed, "", "").read()).containsExactly(HashConstants.of(31, modulus));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 7, '', Type the base as a whole number",
        "-3, 7, '', Type the base as a whole number",
        "3, 1.5, '', Type the modulus as a whole number",
        "3, 9^999999999, '', Type the modulus as a whole number",
        "3, 1, '', The modulus must be at least 2.",
        "3, 7, 2^64+1, The second modulus must be at most 2^64"
    })
    void namesTheNumberThatIsAtFault(String base, String modulus, String secondModulus, String message) {
        assertThatThrownBy(() -> new TypedHashes(base, modulus, "", secondModulus).read())
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @Test
    void theLargestModuliStillFitThePicture() {
        List<HashConstants> hashes = new TypedHashes("10^18+3", "2^64", "131", "2^64-59").read();
        HashingLesson.Broken broken = new HashingLesson().breakAll(hashes);
        assertThat(broken.words().collidesUnder(hashes)).isTrue();
        assertThat(broken.words().length()).isLessThanOrEqualTo(LessonInput.MAX_LETTERS);
        assertThat(broken.steps().get(broken.steps().size() - 1).caption()).contains(broken.hash());
    }
}
