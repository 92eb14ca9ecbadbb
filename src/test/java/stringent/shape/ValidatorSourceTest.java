package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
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
        return Stream.concat(
                Stream.of(Shapes.catalogue("keywords-present")),
                Shapes.UNUSUAL.stream().limit(3).map(Shapes::of));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void theExportedValidatorAgreesWithOurs(Shape shape, @TempDir Path folder) throws Exception {
        // A process for each input would take minutes, so the program's three ties to its process are cut.
        String source = shape.validatorSource()
                .replace("public static void main(String[] args) throws IOException {", """
                        public static void check(InputStream input) throws IOException {
                            in = new BufferedInputStream(input);
                            letters = 0;""")
                .replace("final InputStream in = new BufferedInputStream(System.in)", "InputStream in")
                .replaceAll("System\\.err\\.println.*", "")
                .replaceAll("System\\.exit\\((\\d+)\\)", "throw new IllegalStateException(\"$1\")");
        Path file = Files.writeString(folder.resolve("Validator.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", "", file.toString()))
                .isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Dice dice = new Dice(5);
            for (GeneratedTest test : shape.tests("small", 0)) {
                String valid = test.input().text();
                assertThat(status(loader, valid)).as(valid).isEqualTo("42");
                String damaged = MalformedInputTest.damaged(valid, dice);
                assertThat(status(loader, damaged))
                        .as(damaged)
                        .isEqualTo(Shapes.violation(shape, damaged).isEmpty() ? "42" : "43");
            }
        }
    }

    private static String status(ClassLoader loader, String input) throws ReflectiveOperationException {
        try {
            loader.loadClass("Validator").getMethod("check", InputStream.class).invoke(null, Shapes.stream(input));
            return "no exit";
        } catch (InvocationTargetException exit) {
            return exit.getCause().getMessage();
        }
    }
}
