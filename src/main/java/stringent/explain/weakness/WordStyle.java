package stringent.explain.weakness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.hashing.Collisions;
import stringent.hashing.HashConstants;
import stringent.hashing.WordPair;

/**
 * One guess at what makes words collide in a program. One repeated letter shows neither which end of a word has the
 * highest power, nor what the other letters count as.
 *
 * @param letters a run of consecutive codes, or any two
 */
record WordStyle(String letters, Direction direction) {
    /** Which way the program reads a word. */
    enum Direction {
        FORWARDS,
        BACKWARDS,
        BOTH
    }

    /** Those with the shorter words first. Words of two letters collide whatever the letters count as. */
    static List<WordStyle> worthTrying(Spellings spellings, boolean lettersKeepTheirValues) {
        List<String> alphabets = new ArrayList<>(lettersKeepTheirValues ? spellings.runs() : List.of());
        alphabets.add("" + spellings.lowest() + spellings.second());
        return alphabets.stream()
                .flatMap(letters -> List.of(Direction.values()).stream().map(way -> new WordStyle(letters, way)))
                .toList();
    }

    /** Finds words, and remembers them, since the two directions share theirs. */
    static final class Speller {
        private record Question(List<HashConstants> hashes, String letters, boolean mirrored) {}

        private final Map<Question, Optional<WordPair>> answers = new HashMap<>();

        Optional<WordPair> words(List<HashConstants> hashes, WordStyle style) {
            Question question = new Question(hashes, style.letters, style.direction == Direction.BOTH);
            return answers.computeIfAbsent(question, Speller::solve)
                    .map(words -> style.direction == Direction.BACKWARDS ? words.reversed() : words);
        }

        private static Optional<WordPair> solve(Question question) {
            Collisions collisions =
                    question.mirrored ? Collisions.mirroredUnder(question.hashes) : Collisions.under(question.hashes);
            String letters = question.letters;
            return letters.length() == 2
                    ? collisions.overTwo(letters.charAt(0), letters.charAt(1))
                    : collisions.overRun(letters);
        }
    }
}
