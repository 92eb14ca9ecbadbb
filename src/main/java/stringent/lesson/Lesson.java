package stringent.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stringent.files.UserError;

/** The core topics. A problem belongs to the lesson whose {@link #topic()} is its own. */
public enum Lesson {
    KMP("kmp", "Knuth-Morris-Pratt", "Search a text without ever stepping back in it.", Patterns.OPTIONAL),
    Z("z", "The Z algorithm", "Measure how far every suffix agrees with the start.", Patterns.OPTIONAL),
    MANACHER("manacher", "Manacher's algorithm", "Find every palindrome by looking in a mirror.", Patterns.NONE),
    ROTATION("rotation", "The least rotation", "Name a necklace, whichever bead you start from.", Patterns.NONE),
    AHO_CORASICK("aho-corasick", "Aho-Corasick", "Search for many patterns in a single pass.", Patterns.SEVERAL),
    SUFFIX_ARRAY(
            "suffix-array",
            "The suffix array and LCP",
            "Sort the suffixes, and repeats stand side by side.",
            Patterns.NONE),
    BURROWS_WHEELER(
            "burrows-wheeler",
            "The Burrows-Wheeler transform",
            "Shuffle a text into runs, and get it back.",
            Patterns.NONE),
    EDIT_DISTANCE(
            "edit-distance",
            "Edit distance",
            "Turn one string into another, and find what they share.",
            Patterns.SECOND_STRING);

    /** What a lesson takes beside its text. */
    public enum Patterns {
        NONE,
        OPTIONAL,
        SEVERAL,
        SECOND_STRING
    }

    private final String topic;
    private final String title;
    private final String summary;
    private final Patterns patterns;

    Lesson(String topic, String title, String summary, Patterns patterns) {
        this.topic = topic;
        this.title = title;
        this.summary = summary;
        this.patterns = patterns;
    }

    public static Optional<Lesson> forTopic(String topic) {
        return Arrays.stream(values())
                .filter(lesson -> lesson.topic.equalsIgnoreCase(topic))
                .findFirst();
    }

    public String topic() {
        return topic;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    public Patterns patterns() {
        return patterns;
    }

    /** What the picture shows until the reader gives an input of their own. */
    public LessonInput example() {
        return switch (this) {
            case KMP -> new LessonInput("abaabaababaab", "abaab");
            case Z -> new LessonInput("aabcaabaaab", "");
            case MANACHER -> new LessonInput("cabaabab", "");
            case ROTATION -> new LessonInput("babbabaab", "");
            case AHO_CORASICK -> new LessonInput("ababcabc", "abab abc bab bc c");
            case SUFFIX_ARRAY -> new LessonInput("abaababa", "");
            case BURROWS_WHEELER -> new LessonInput("banana$", "");
            case EDIT_DISTANCE -> new LessonInput("strings", "sprint");
        };
    }

    /** The algorithm in pseudocode, as the lines that steps refer to. */
    public List<String> listing() {
        String listing = switch (this) {
            case KMP -> KmpTracer.LISTING;
            case Z -> ZTracer.LISTING;
            case MANACHER -> ManacherTracer.LISTING;
            case ROTATION -> RotationTracer.LISTING;
            case AHO_CORASICK -> AhoCorasickTracer.LISTING;
            case SUFFIX_ARRAY -> SuffixSortTracer.LISTING;
            case BURROWS_WHEELER -> BurrowsWheelerTracer.LISTING;
            case EDIT_DISTANCE -> EditDistanceTracer.LISTING;
        };
        return listing.lines().toList();
    }

    /**
     * Runs the algorithm, and gives a picture of each step. The last one shows the result.
     *
     * @throws UserError if the input cannot be drawn
     */
    public List<Step> trace(LessonInput input) {
        check(input);
        return switch (this) {
            case KMP -> KmpTracer.trace(input);
            case Z -> ZTracer.trace(input);
            case MANACHER -> ManacherTracer.trace(input);
            case ROTATION -> RotationTracer.trace(input);
            case AHO_CORASICK -> AhoCorasickTracer.trace(input);
            case SUFFIX_ARRAY -> SuffixSortTracer.trace(input);
            case BURROWS_WHEELER -> BurrowsWheelerTracer.trace(input);
            case EDIT_DISTANCE -> EditDistanceTracer.trace(input);
        };
    }

    /**
     * A case of one of this topic's problems as an input of this lesson, if it can be drawn.
     *
     * @param strings the case's fields in order, each a single string or the items of a list. Of two strings the first
     *     is the text; beside a list, the text is the single string.
     */
    public Optional<LessonInput> inputFrom(List<List<String>> strings) {
        if (strings.isEmpty() || strings.stream().anyMatch(List::isEmpty)) {
            return Optional.empty();
        }
        List<List<String>> rest = new ArrayList<>(strings);
        boolean textIsLast =
                patterns == Patterns.SEVERAL && rest.get(rest.size() - 1).size() == 1;
        String text = rest.remove(textIsLast ? rest.size() - 1 : 0).get(0);
        List<String> others = patterns == Patterns.NONE || rest.isEmpty() ? List.of() : rest.get(0);
        LessonInput input = new LessonInput(text, String.join(" ", others));
        try {
            trace(input);
        } catch (UserError cannotBeDrawn) {
            return Optional.empty();
        }
        boolean faithful = patterns == Patterns.SEVERAL ? input.patterns().equals(others) : others.size() <= 1;
        return faithful ? Optional.of(input) : Optional.empty();
    }

    /** A matrix grows with the square of its strings, and edit distance takes a step for each entry. */
    int maxLetters() {
        return switch (this) {
            case KMP, Z, MANACHER, ROTATION, AHO_CORASICK -> LessonInput.MAX_LETTERS;
            case SUFFIX_ARRAY, BURROWS_WHEELER -> 16;
            case EDIT_DISTANCE -> 12;
        };
    }

    private void check(LessonInput input) {
        if (input.text().isEmpty()) {
            throw new UserError("Type a text to step through.");
        }
        LessonInput.check("text", input.text(), maxLetters());
        if (patterns == Patterns.OPTIONAL) {
            LessonInput.check("pattern", input.pattern(), maxLetters());
        } else if (patterns == Patterns.SECOND_STRING) {
            LessonInput.check("second string", input.pattern(), maxLetters());
        } else if (patterns == Patterns.SEVERAL) {
            if (input.patterns().isEmpty()) {
                throw new UserError("Type one pattern or more, with spaces between them.");
            }
            LessonInput.check("patterns", String.join("", input.patterns()), maxLetters());
        }
    }
}
