package stringent.shape;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stringent.files.Bundled;

/** Shapes for tests: the catalogue's, and some that use the rest of the syntax. */
public final class Shapes {
    static final List<String> UNUSUAL = List.of("""
            lines:
              - n: {length-of: s}
                m: {length-of: t}
                k: {number: 1..1000, at-most-length-of: s}
              - s: {letters: ACGT, length: 2..900}
                t: {letters: ACGT, length: 2..300, like: s, no-longer-than: s}
            """, """
            cases: {count: 1..50, total: 700, until: "."}
            lines:
              - s: {letters: printable, length: 1..500}
            """, """
            cases: {count: 2..9, total: 400, until: end of input}
            lines:
              - shift: {number: -5..5}
              - text: {letters: "01", length: 3..300}
              - n: {count-of: words}
              - words: {list: 2..40, letters: 0-9, length: 2..7, total: 90, like: text}
            """, """
            lines:
              - n: {count-of: words}
              - words: {list: 1..500, letters: x, total: 2000}
            """, """
            lines:
              - n: {count-of: words}
              - words: {list: 25..40, letters: a-z, length: 1..9}
              - digits: {letters: 0-9, length: 25..300}
            """, """
            cases: {count: 20..30, until: b}
            lines:
              - s: {letters: a-z, length: 1..50}
              - t: {letters: a-z, length: 1..50, no-longer-than: s}
            """, "lines: [s: {letters: ab, length: 80}]");

    private Shapes() {}

    public static Shape of(String yaml) {
        return Shape.parse(yaml, "shape.yaml");
    }

    public static Shape catalogue(String problem) {
        return of(new String(Bundled.read("problems/" + problem + "/shape.yaml"), UTF_8));
    }

    static Stream<String> catalogueNames() {
        return Bundled.list("problems").stream()
                .filter(file -> file.endsWith("/shape.yaml"))
                .map(file -> file.substring(0, file.indexOf('/')));
    }

    /** One for each different shape. */
    static Stream<Shape> all() {
        return Stream.of(
                        catalogueNames().map(Shapes::catalogue).map(Shapes::beforeTransform),
                        UNUSUAL.stream().map(Shapes::of),
                        Kinded.all())
                .flatMap(shapes -> shapes)
                .distinct();
    }

    private static Shape beforeTransform(Shape shape) {
        return of(shape.source().replaceFirst("(?s)\ntransform:.*", "\n"));
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    public static Optional<String> violation(Shape shape, String input) {
        try {
            return shape.validate(stream(input)).map(Violation::message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<GeneratedTest> tests(Shape shape, long seed) {
        return Shape.GROUPS.stream().flatMap(group -> shape.tests(group, seed).stream());
    }
}
