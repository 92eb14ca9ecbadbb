package stringent.lesson;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;
import stringent.hashing.Collisions;
import stringent.hashing.HashConstants;
import stringent.hashing.WordPair;
import stringent.lesson.Mark.Kind;

/** The lesson on hashing. Unlike a {@link Lesson} it is given constants, and finds the words for its picture itself. */
public final class HashingLesson {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";
    private static final String LISTING = """
            h = 0
            for each letter c:
              h = (h * base + c) % modulus
            equal hashes: call the words equal
            """;

    /**
     * What was found for the reader's constants.
     *
     * @param hash of both words
     * @param overTwo words of a and b alone; null where they would be too long to show
     * @param mirrored a word with the hash of its own reverse; likewise
     */
    public record Broken(
            WordPair words,
            String hash,
            @Nullable WordPair overTwo,
            @Nullable WordPair mirrored,
            List<Step> steps) {}

    public String topic() {
        return "hashing";
    }

    public String title() {
        return "Hashing";
    }

    public String summary() {
        return "Compare words by one number each, and see why its base must be a secret.";
    }

    public List<String> listing() {
        return LISTING.lines().toList();
    }

    /** Breaks these hashes together. */
    public Broken breakAll(List<HashConstants> hashes) {
        WordPair words = Collisions.under(hashes)
                .overRun(LETTERS)
                .orElseThrow(() -> new UserError("No collision short enough to draw was found. Try smaller moduli."));
        BigInteger product = hashes.stream().map(HashConstants::modulus).reduce(BigInteger.ONE, BigInteger::multiply);
        Optional<WordPair> overTwo = product.compareTo(HashConstants.LONG_WRAP) <= 0
                ? Collisions.under(hashes).overTwo('a', 'b')
                : Optional.empty();
        return new Broken(
                words,
                hashOf(words.first(), hashes),
                overTwo.orElse(null),
                Collisions.mirroredUnder(hashes).overRun(LETTERS).orElse(null),
                steps(words, hashes));
    }

    private static List<Step> steps(WordPair words, List<HashConstants> hashes) {
        Film film = new Film();
        film.begin("Hash both words");
        film.add(1, "Both hashes start at 0. A letter counts as its code: a is 97, b is 98.", rows(words, 0, false));
        for (int read = 1; read <= words.length(); read++) {
            String caption = "With %s and %s, the first word's hash becomes %s and the second's %s."
                    .formatted(
                            Film.quote(words.first().charAt(read - 1)),
                            Film.quote(words.second().charAt(read - 1)),
                            hashOf(words.first().substring(0, read), hashes),
                            hashOf(words.second().substring(0, read), hashes));
            film.add(3, caption, rows(words, read, false));
        }
        String caption = "The gaps between the letters, each times its power of the base, add up to a multiple of the"
                + " modulus. So the words differ, and both have the hash %s.";
        film.add(4, caption.formatted(hashOf(words.first(), hashes)), rows(words, words.length(), true));
        return film.steps();
    }

    private static List<Row> rows(WordPair words, int read, boolean compared) {
        Row first = Row.letters("first", words.first());
        Row second = Row.letters("second", words.second());
        Row gaps = Row.of(
                "gap",
                IntStream.range(0, words.length())
                        .mapToObj(at -> at < read ? String.valueOf(gap(words, at)) : "")
                        .toList());
        if (!compared) {
            return List.of(
                    first.pointer("c", read - 1).cell(Kind.READ, read - 1),
                    second.cell(Kind.READ, read - 1),
                    gaps.cell(Kind.WRITTEN, read - 1));
        }
        for (int at = 0; at < words.length(); at++) {
            second = second.cell(gap(words, at) == 0 ? Kind.EQUAL : Kind.DIFFERENT, at);
        }
        return List.of(first, second, gaps);
    }

    private static int gap(WordPair words, int at) {
        return words.first().charAt(at) - words.second().charAt(at);
    }

    private static String hashOf(String word, List<HashConstants> hashes) {
        String values = hashes.stream().map(hash -> hash.hash(word).toString()).collect(Collectors.joining(", "));
        return hashes.size() == 1 ? values : "(" + values + ")";
    }
}
