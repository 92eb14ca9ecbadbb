package stringent.explain.counterexample;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.judge.ExtraTest;
import stringent.judge.Failure;
import stringent.judge.RunSummary;
import stringent.judge.Verdict;
import stringent.language.Crash;
import stringent.shape.Input;
import stringent.shape.Shape;
import stringent.shape.function.Call;
import stringent.shape.text.Letter;
import stringent.shape.text.Text;

/**
 * A valid input on which a program failed in a fresh JVM.
 *
 * @param input all of it, which may be megabytes
 * @param size its {@link Input#letterCount}
 * @param description what it holds, in words
 * @param letters for {@link Kind#SHORTEST}, those over which every smaller input passed, and after them each
 *     such number on a line of its own; otherwise empty
 * @param expected the reference's output, or its part around the first difference
 * @param actual the program's output, likewise
 * @param message what went wrong on this input, in plain sentences
 * @param call null unless the program is a function
 * @param original the shaped input that a transform made this one of, and which the size, the description and the kind
 *     are about; otherwise null
 */
public record Counterexample(
        Kind kind,
        Verdict verdict,
        String input,
        long size,
        String description,
        String letters,
        String expected,
        String actual,
        Window expectedWindow,
        Window actualWindow,
        String message,
        String stderr,
        @Nullable Crash crash,
        @Nullable Call call,
        @Nullable String original) {

    private static final int READABLE_CHARACTERS = 120;

    /** How small the input is known to be. */
    public enum Kind {
        @JsonProperty("shortest")
        SHORTEST,
        @JsonProperty("reduced")
        REDUCED
    }

    /** Where a shown output lies in the whole; the fields are those of {@link Excerpt}. */
    public record Window(int mark, boolean cutBefore, boolean cutAfter) {
        static Window of(Excerpt excerpt) {
            return new Window(excerpt.mark(), excerpt.cutBefore(), excerpt.cutAfter());
        }

        Excerpt onto(String text) {
            return new Excerpt(text, mark, cutBefore, cutAfter);
        }
    }

    static Counterexample of(Input input, Text clearedLetters, RunSummary outcome) {
        return of(input.text(), input.letterCount(), input.inWords(), clearedLetters, outcome);
    }

    private static Counterexample of(
            String input, long size, String description, Text clearedLetters, RunSummary outcome) {
        Excerpt expected = Objects.requireNonNull(outcome.expected(), "an explained problem has a reference");
        return new Counterexample(
                clearedLetters.length() == 0 ? Kind.REDUCED : Kind.SHORTEST,
                outcome.verdict(),
                input,
                size,
                description,
                written(clearedLetters),
                expected.text(),
                outcome.actual().text(),
                Window.of(expected),
                Window.of(outcome.actual()),
                outcome.message(),
                outcome.stderr(),
                outcome.crash(),
                outcome.call(),
                null);
    }

    /** This one, whose input is the shaped one, with the input that the program read in its place. */
    Counterexample transformedTo(String real) {
        return new Counterexample(
                kind,
                verdict,
                real,
                size,
                "derived from this original: %s".formatted(description),
                letters,
                expected,
                actual,
                expectedWindow,
                actualWindow,
                message,
                stderr,
                crash,
                call,
                input);
    }

    private static String written(Text letters) {
        return letters.letters()
                .boxed()
                .sorted(Comparator.comparing(Letter::isNumber))
                .map(letter -> (Letter.isNumber(letter) ? "\n" : "") + Letter.spelled(letter))
                .collect(Collectors.joining());
    }

    /** The input of an {@link ExtraTest} is small and confirmed already, and it is the one that cost the points. */
    public static Counterexample ofExtraTest(Shape shape, Failure failure, String story) {
        String input = Objects.requireNonNull(failure.extraInput());
        Optional<Input> parts = shape.real().flatMap(real -> real.read(input));
        long characters =
                input.codePoints().filter(c -> !Character.isWhitespace(c)).count();
        Excerpt actual = Objects.requireNonNull(failure.actual(), "an extra test is not secret");
        return of(
                input,
                parts.map(Input::letterCount).orElse(characters),
                parts.map(Input::inWords)
                        .orElse(String.format(
                                Locale.ROOT, "%,d characters, beside spaces and line breaks", characters)),
                Text.EMPTY,
                new RunSummary(
                        failure.verdict(),
                        Duration.ZERO,
                        Duration.ZERO,
                        failure.expected(),
                        actual,
                        failure.stderr(),
                        failure.crash(),
                        story,
                        failure.call()));
    }

    /** Whether a reader is better served by the {@link #description} and a download than by the input itself. */
    public boolean tooLongToRead() {
        return input.length() > READABLE_CHARACTERS;
    }

    /** The input as the shape reads it. */
    public String shapedInput() {
        return original != null ? original : input;
    }

    public String title() {
        if (kind == Kind.SHORTEST && original != null) {
            return "The simplest failing input";
        }
        return kind == Kind.SHORTEST ? "The shortest failing input" : "A reduced failing input";
    }

    /** What is known about smaller inputs, in one sentence. */
    public String claim() {
        if (kind == Kind.REDUCED && isOfNumbers()) {
            return "A shorter one may exist, as not all could be tried.";
        }
        if (kind == Kind.REDUCED) {
            return String.format(
                    Locale.ROOT,
                    original == null
                            ? "It has %,d letter%s; a shorter one may exist, as not all could be tried."
                            : "It is derived from an original of %,d letter%s; a simpler one may exist, as not all could be tried.",
                    size,
                    size == 1 ? "" : "s");
        }
        List<String> lines = List.of(letters.split("\n", -1));
        List<String> each = Stream.concat(
                        lines.get(0)
                                .codePoints()
                                .mapToObj(letter -> letter == ' ' ? "spaces" : Character.toString(letter)),
                        lines.stream().skip(1))
                .toList();
        String last = each.get(each.size() - 1);
        String all = each.size() == 1 ? last : String.join(", ", each.subList(0, each.size() - 1)) + " and " + last;
        return original == null
                ? "No shorter input made of %s fails.".formatted(all)
                : "It is %s. No shorter original made of %s gives an input that fails.".formatted(description, all);
    }

    /** To give the size of such an input in letters would only puzzle. */
    private boolean isOfNumbers() {
        return original == null && input.contains(" ") && input.codePoints().noneMatch(Character::isLetter);
    }

    public Excerpt inputExcerpt() {
        return Excerpt.of(Content.of(input));
    }

    public Excerpt expectedExcerpt() {
        return expectedWindow.onto(expected);
    }

    public Excerpt actualExcerpt() {
        return actualWindow.onto(actual);
    }
}
