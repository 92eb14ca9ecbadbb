package stringent.web.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stringent.files.Excerpt;

class MarkedTest {
    @Test
    void aDifferenceDeepInALongWordStaysInView() {
        Marked marked = Marked.of(new Excerpt("a".repeat(1500) + "b".repeat(100), 1500, false, false));
        assertThat(marked).isEqualTo(new Marked("…" + "a".repeat(80), "b".repeat(40), "b".repeat(60)));
    }

    @Test
    void soDoesOneAfterManyLines() {
        Marked marked = Marked.of(new Excerpt("1\n2\n3\n4\n5\n6\n7\n", 12, false, false));
        assertThat(marked).isEqualTo(new Marked("…3\n4\n5\n6\n", "7", "\n"));
    }
}
