package stringent.explain.weakness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stringent.hashing.HashConstants;
import stringent.hashing.WordPair;
import stringent.shape.Input;

/**
 * Inputs that are just like one with a collision, except that the words no longer collide. A program that fails one of them
 * has another fault, and is not told that its hash is to blame.
 */
final class NearMisses {
    private static final int PLACES = 6;

    private NearMisses() {}

    static List<Input> of(Input input, WordPair words, List<HashConstants> hashes, Spellings letters) {
        List<WordPair> altered = new ArrayList<>();
        IntStream.range(0, PLACES)
                .map(step -> step * (words.length() - 1) / (PLACES - 1))
                .distinct()
                .forEach(place -> {
                    altered.add(withOtherLetter(words, place, letters));
                    altered.add(swapped(words, place, (place + 1) % words.length()));
                });
        return altered.stream()
                .distinct()
                .filter(pair -> !pair.collidesUnder(hashes) && !pair.reversed().collidesUnder(hashes))
                .map(pair -> replaced(input, words, pair))
                .toList();
    }

    /** Those of the words and their reverses that a text holds. */
    static List<String> piecesIn(String text, WordPair words) {
        return replacements(words, words).keySet().stream()
                .filter(text::contains)
                .toList();
    }

    private static WordPair withOtherLetter(WordPair words, int place, Spellings letters) {
        boolean inFirst = place % 2 == 0 || words.isMirrored();
        StringBuilder word = new StringBuilder(inFirst ? words.first() : words.second());
        word.setCharAt(place, word.charAt(place) == letters.lowest() ? letters.second() : letters.lowest());
        return inFirst ? paired(words, word.toString(), words.second()) : new WordPair(words.first(), word.toString());
    }

    /** It keeps the letters that each word has. */
    private static WordPair swapped(WordPair words, int one, int other) {
        return paired(words, swapped(words.first(), one, other), swapped(words.second(), one, other));
    }

    private static String swapped(String word, int one, int other) {
        StringBuilder changed = new StringBuilder(word);
        changed.setCharAt(one, word.charAt(other));
        changed.setCharAt(other, word.charAt(one));
        return changed.toString();
    }

    private static WordPair paired(WordPair original, String first, String second) {
        return new WordPair(first, original.isMirrored() ? WordPair.backwards(first) : second);
    }

    private static Input replaced(Input input, WordPair words, WordPair others) {
        Map<String, String> replacements = replacements(words, others);
        Pattern pieces = Pattern.compile(
                replacements.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")));
        return input.mapStrings(string -> pieces.matcher(string)
                .replaceAll(found -> Matcher.quoteReplacement(replacements.getOrDefault(found.group(), ""))));
    }

    private static Map<String, String> replacements(WordPair words, WordPair others) {
        Map<String, String> replacements = new LinkedHashMap<>();
        replacements.put(words.first(), others.first());
        replacements.put(words.second(), others.second());
        replacements.putIfAbsent(WordPair.backwards(words.first()), WordPair.backwards(others.first()));
        return replacements;
    }
}
