package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import stringent.files.UserError;
import stringent.shape.word.Dice;

/** Damaged shapes and inputs give a clear error, or else work; they never crash. */
class MalformedInputTest {
    private static final List<Shape> SHAPES = Shapes.all().toList();
    private static final List<String> SCRAPS = List.of(
            "",
            "",
            "\n",
            " ",
            "\t",
            "\r",
            "-",
            ":",
            "{",
            "}",
            "[",
            ",",
            "..",
            "0",
            "1",
            "9",
            "a",
            "s",
            "*",
            "&x ",
            "!!",
            "\"",
            "#",
            "\0",
            "é",
            "\uFFFE",
            "^",
            "e",
            "99999999999999999999",
            ", like: s",
            ", total: 9",
            "END\n",
            "---\n");

    static String damaged(String text, Dice dice) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = dice.between(1, 2); edits > 0; edits--) {
            int at = dice.between(0, damaged.length());
            damaged.replace(at, at + dice.below(3), dice.pick(SCRAPS));
        }
        return damaged.toString();
    }

    @Property(seed = "3", tries = 1200)
    void aDamagedShapeIsRefusedByLineOrGeneratesValidInputs(@ForAll long seed) {
        Dice dice = new Dice(seed);
        String yaml = damaged(dice.pick(SHAPES).source(), dice);
        Shape shape;
        try {
            shape = Shapes.of(yaml);
        } catch (UserError refusal) {
            assertThat(refusal.getMessage()).matches("(?s)shape\\.yaml, line [1-9]\\d*: .{10,}");
            return;
        }
        assertThat(shape.constraints()).isNotEmpty();
        for (GeneratedTest test : shape.tests("adversarial", seed)) {
            assertThat(Shapes.violation(shape, test.atSize(dice.between(1, 400)).text()))
                    .as("%s of %s", test.name(), yaml)
                    .isEmpty();
        }
    }

    @Property(seed = "4", tries = 1200)
    void aDamagedInputIsRefusedAtAPlaceInItOrReadsBackTheSame(@ForAll long seed) throws IOException {
        Dice dice = new Dice(seed);
        Shape shape = dice.pick(SHAPES);
        String input = damaged(dice.pick(shape.examples()), dice);
        Violation violation = shape.validate(Shapes.stream(input)).orElse(null);
        if (violation == null) {
            assertThat(shape.read(input).map(Input::text)).contains(input);
        } else {
            assertThat(violation.line()).isBetween(1, input.split("\n", -1).length);
            assertThat(shape.read(input)).isEmpty();
        }
    }
}
