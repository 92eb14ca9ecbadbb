package stringent.explain.weakness;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import stringent.hashing.WordPair;
import stringent.judge.RunSummary;
import stringent.judge.Verdict;
import stringent.language.trace.Place;

/**
 * A confirmed failure that a collision causes, and the words for it.
 *
 * @param run in a fresh process
 */
record BrokenHash(List<WatchedHash> hashes, WordPair words, String input, RunSummary run) {
    private static final String ADVICE =
            "Choose the base at random when the program starts, or compare the letters whenever two hashes are equal.";

    String story() {
        List<String> sentences = new ArrayList<>();
        hashes.forEach(hash -> sentences.add(describe(hash)));
        sentences.add(describeWords());
        sentences.add(
                run.verdict() == Verdict.WA
                        ? "So your program gives a wrong answer on an input that holds them."
                        : "So your program crashes on an input that holds them.");
        sentences.add(ADVICE);
        return String.join(" ", sentences);
    }

    private static String describe(WatchedHash hash) {
        String sentence = hash.maker() == WatchedHash.Maker.LIBRARY
                ? "Line %d of %s trusts a hash of the library, which has the fixed base %d and the modulus %s."
                : "Line %d of %s hashes with the fixed base %d and the modulus %s.";
        return String.format(
                Locale.ROOT,
                sentence,
                hash.place().line(),
                hash.place().file(),
                hash.writtenBase(),
                hash.constants().modulusInWords());
    }

    private String describeWords() {
        if (words.length() > Collision.READABLE_LETTERS) {
            return String.format(Locale.ROOT, "Two different words of %,d letters have the same hash.", words.length());
        }
        String sentence = words.isMirrored()
                ? "The word \"%s\" and its reverse, \"%s\", have the same hash."
                : "The words \"%s\" and \"%s\" have the same hash.";
        return sentence.formatted(words.first(), words.second());
    }

    Weakness weakness() {
        Place place = hashes.get(0).place();
        List<Collision.Constants> constants = hashes.stream()
                .map(hash -> new Collision.Constants(
                        hash.writtenBase().toString(),
                        hash.constants().modulusInWords(),
                        hash.place().file(),
                        hash.place().line()))
                .toList();
        return new Weakness(
                Weakness.Kind.HASH,
                story(),
                input,
                Objects.requireNonNull(run.expected(), "the problem has a reference")
                        .text(),
                run.actual().text(),
                place.file(),
                place.line(),
                null,
                new Collision(words.both(), constants));
    }
}
