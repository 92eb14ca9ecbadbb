package stringent.shape;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.shape.declaration.Constraints;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.LayoutParser;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.generation.Menu;
import stringent.shape.generation.SmallTests;
import stringent.shape.text.Cursor;
import stringent.shape.text.InputReader;
import stringent.shape.text.Tidying;

/** A problem's input format. Immutable, and safe to share between threads. docs/shapes.md gives the syntax. */
public final class Shape {
    /** The seed of all that may be shown, and of every group where there is no site to keep a secret. */
    public static final long PUBLIC_SEED = 0;

    /** The groups that {@link #tests} generates, in the order in which they are judged. */
    public static final List<String> GROUPS = List.of("small", "typical", "adversarial");

    /** The generator of a released shape that states none. It never rises: a stored problem's tests never change. */
    public static final int GENERATOR_VERSION = 1;

    /** What a new shape states, as {@code generator: 2}. */
    public static final int NEWEST_GENERATOR = 2;

    private final String source;
    private final InputLayout layout;
    private final Optional<Transform> transform;

    Shape(String source, InputLayout layout, Optional<Transform> transform) {
        this.source = source;
        this.layout = layout;
        this.transform = transform;
    }

    /**
     * Reads the text of a {@code shape.yaml}.
     *
     * @throws UserError with the file name, the line and what to write there
     */
    public static Shape parse(String yaml, String fileName) {
        Setting root = YamlText.parse(fileName, yaml);
        return new Shape(yaml, LayoutParser.parse(root), Transform.in(root, yaml));
    }

    /**
     * If there is one, the constraints, validating and tidying are about the real input. All else is about the input before
     * the transform, which no solution may be given as it is.
     */
    public Optional<Transform> transform() {
        return transform;
    }

    /** The shape of what programs read: this one, unless it has a transform. Empty if that is not described. */
    public Optional<Shape> real() {
        return transform.isEmpty() ? Optional.of(this) : transform.get().becomes();
    }

    /** What it declares. */
    public InputLayout layout() {
        return layout;
    }

    /** The text that this shape was read from. */
    public String source() {
        return source;
    }

    /** The limits of the input as plain sentences, in the order of its lines. */
    public List<String> constraints() {
        List<String> own = Constraints.of(layout);
        return transform.map(derived -> derived.constraints(own)).orElse(own);
    }

    /**
     * Checks an input strictly (LF line ends, single spaces, a final line break), in one pass and little memory. Give
     * text that a person typed or saved to {@link #tidy} first.
     */
    public Optional<Violation> validate(InputStream input) throws IOException {
        if (transform.isPresent()) {
            return real().isPresent() ? real().get().validate(input) : Optional.empty();
        }
        try {
            new InputReader(layout, input, false).read();
            return Optional.empty();
        } catch (Cursor.Refusal refusal) {
            return Optional.of(refusal.violation);
        }
    }

    /** Reads a valid input into its parts, or gives nothing for an invalid one. */
    public Optional<Input> read(String text) {
        InputStream input = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        try {
            return Optional.of(new Input(layout, new InputReader(layout, input, true).read()));
        } catch (Cursor.Refusal refusal) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code Validator.java}, which accepts what {@link #validate} does, with exit status 42, and needs only a JDK. */
    public String validatorSource() {
        return ValidatorSource.of(layout);
    }

    /** The operations with which a counterexample is sought. */
    public InputSpace space() {
        return new InputSpace(layout);
    }

    /** Removes what editors and browsers add, but keeps the spaces and empty lines without which the input is not valid. */
    public String tidy(String typed) {
        return real().isEmpty() ? Tidying.whole(typed) : Tidying.until(this::accepts, typed);
    }

    /** For a draft, whose shape may not be sound yet. */
    public static String tidy(String yaml, String typed) {
        try {
            return parse(yaml, "").tidy(typed);
        } catch (UserError unsound) {
            return Tidying.whole(typed);
        }
    }

    private boolean accepts(String text) {
        try {
            return validate(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                    .isEmpty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The tests of one of the {@link #GROUPS}, or none for another name. The same seed gives the same bytes on every
     * JDK. The small group may be shown, and ignores the seed.
     */
    public List<GeneratedTest> tests(String group, long seed) {
        List<GeneratedTest> tests = shapedTests(group, seed);
        return transform.isEmpty()
                ? tests
                : tests.stream().map(Transform::derived).toList();
    }

    private List<GeneratedTest> shapedTests(String group, long seed) {
        return switch (group) {
            case "small" -> SmallTests.of(layout);
            case "typical" -> Menu.typical(layout, seed);
            case "adversarial" -> Menu.adversarial(layout, seed);
            default -> List.of();
        };
    }

    /** A few short inputs that show an author what the shape means. Quick enough to call at every keystroke. */
    public List<String> examples() {
        return SmallTests.examples(layout);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shape shape && layout.equals(shape.layout) && transform.equals(shape.transform);
    }

    @Override
    public int hashCode() {
        return layout.hashCode();
    }
}
