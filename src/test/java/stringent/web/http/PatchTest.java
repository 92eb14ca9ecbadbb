package stringent.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PatchTest {
    @Test
    void sendsOnlyTheNewLines() {
        assertThat(Patch.between(List.of("a", "b", "c", "d"), List.of("c", "d", "new", "a", "b")))
                .isEqualTo("=2,4\n+new\n=0,2");
    }

    @Property(seed = "1", tries = 200)
    void rebuildsTheLaterText(@ForAll("texts") List<String> earlier, @ForAll("texts") List<String> later) {
        List<String> rebuilt = new ArrayList<>();
        Patch.between(earlier, later).lines().forEach(step -> {
            String[] range = step.substring(1).split(",", -1);
            rebuilt.addAll(
                    step.startsWith("+")
                            ? List.of(step.substring(1))
                            : earlier.subList(Integer.parseInt(range[0]), Integer.parseInt(range[1])));
        });
        assertThat(rebuilt).isEqualTo(later);
    }

    @Provide
    Arbitrary<List<String>> texts() {
        return Arbitraries.of("", " ", "<tr>", "=0,1", "+", "row").list().ofMaxSize(8);
    }
}
