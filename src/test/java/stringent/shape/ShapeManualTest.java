package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ShapeManualTest {
    @Test
    void eachShapeInTheManualAcceptsTheInputThatItIsShownWith() throws IOException {
        Matcher example = Pattern.compile("\\*\\*, for (`.*`):\\n\\n```yaml\\n([^`]*)```")
                .matcher(Files.readString(Path.of("docs/shapes.md")));
        assertThat(example.results())
                .hasSize(7)
                .allSatisfy(shown -> assertThat(Shapes.violation(
                                Shapes.of(shown.group(2)),
                                shown.group(1).replace("` / `", "\n").replace("`", "") + "\n"))
                        .isEmpty());
    }
}
