package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stringent.files.Hashes;
import stringent.files.UserError;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;

/** Whatever the kinds are combined into is refused by its line, or works throughout. */
class RandomShapesTest {
    @Test
    void everyShapeThatIsAcceptedGeneratesEnumeratesShrinksAndPlantsValidInputs() {
        int accepted = 0;
        for (int seed = 0; seed < 120; seed++) {
            Shape shape;
            try {
                shape = Shapes.of(RandomShapes.yaml(seed, true));
            } catch (UserError refusal) {
                assertThat(refusal.getMessage()).matches("(?s)shape\\.yaml, line [1-9]\\d*: .{10,};.{5,}");
                continue;
            }
            accepted++;
            Dice dice = new Dice(seed);
            List<GeneratedTest> tests = shape.tests("adversarial", seed);
            tests.forEach(test -> assertValid(shape, test.atSize(dice.between(1, 400))));
            checkSpace(shape, tests.get(0).atSize(8));
        }
        assertThat(accepted).isGreaterThan(50);
    }

    private static void checkSpace(Shape shape, Input failing) {
        InputSpace space = shape.space();
        Set<String> seen = new HashSet<>();
        space.forEach(space.leastSize() + 1, space.lettersWith(Text.EMPTY, 2), input -> {
            assertValid(shape, input);
            assertThat(input.size()).as(shape.source()).isEqualTo(space.leastSize() + 1);
            assertThat(seen.add(input.text())).as(shape.source()).isTrue();
            return seen.size() < 20;
        });
        int[] runs = {0};
        assertValid(shape, space.shrink(failing, input -> ++runs[0] % 3 == 0, () -> runs[0] > 40));
        space.holding(new Motif("abc", "", List.of("cba"), 'x', 3)).forEach(input -> assertValid(shape, input));
    }

    private static void assertValid(Shape shape, Input input) {
        assertThat(Shapes.violation(shape, input.text())).as(shape.source()).isEmpty();
    }

    /** The hash is that of release 1.0.0, which was run on these same shapes. */
    @Test
    void shapesOfTheFirstReleaseKeepTheirBytes() {
        StringBuilder all = new StringBuilder();
        for (int seed = 0; seed < 40; seed++) {
            try {
                Shapes.tests(Shapes.of(RandomShapes.yaml(seed, false)), seed)
                        .forEach(test -> all.append(
                                test.atSize(Math.min(test.size(), 300)).text()));
            } catch (UserError refusal) {
                all.append("refused");
            }
        }
        assertThat(Hashes.sha256(all.toString())).startsWith("5215b9b72a0b50e1");
    }
}
