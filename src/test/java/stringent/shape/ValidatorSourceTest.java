package stringent.shape;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.shape.word.Dice;

class ValidatorSourceTest {
    static Stream<Shape> shapes() {
        return Stream.of(
                        Stream.of(Shapes.catalogue("keywords-present")),
                        Shapes.UNUSUAL.stream().limit(3).map(Shapes::of),
                        Kinded.all())
                .flatMap(shapes -> shapes);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void theExportedValidatorAgreesWithOurs(Shape shape, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("Validator.java"), shape.validatorSource(), US_ASCII);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", "", file.toString()))
                .isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Dice dice = new Dice(5);
            for (GeneratedTest test : shape.tests("small", 0)) {
                String valid = test.input().text();
                assertThat(accepts(loader, valid)).as(valid).isTrue();
                String damaged = MalformedInputTest.damaged(valid, dice);
                assertThat(accepts(loader, damaged))
                        .as(damaged)
                        .isEqualTo(Shapes.violation(shape, damaged).isEmpty());
            }
        }
    }

    /** A process for each input would take minutes. */
    private static boolean accepts(ClassLoader loader, String input) throws ReflectiveOperationException {
        return loader.loadClass("Validator")
                .getMethod("faultOf", byte[].class)
                .invoke(null, (Object) input.getBytes(UTF_8))
                .equals("");
    }
}
