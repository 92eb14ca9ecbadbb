package stringent.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stringent.problem.PackageFiles;

/** An input file and its answer file, by their names in an archive that has no rules for naming them. */
record TestPair(String input, Optional<String> answer) {
    private static final Pattern INPUT = Pattern.compile("(?i).*\\.in(\\.txt|\\d+)?|(.*/)?input[^/]*\\.txt");
    private static final Pattern ANSWER =
            Pattern.compile("(?i).*\\.(out|ans)(\\.txt|\\d+)?|(.*/)?(output|answer)[^/]*\\.txt");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    static boolean isInput(String name) {
        return INPUT.matcher(name).matches();
    }

    /** Pairs the files up, in the order in which a person counts: 2 before 10. */
    static List<TestPair> in(PackageFiles files, Consumer<String> notes) {
        Map<String, String> answers = new HashMap<>();
        // Where both lie side by side, .out is often what some solution printed, so .ans stands.
        files.names().stream()
                .filter(ANSWER.asMatchPredicate())
                .sorted(Comparator.comparing(name -> name.toLowerCase(Locale.ROOT)))
                .forEach(name -> answers.putIfAbsent(key(name), name));
        List<TestPair> pairs = new ArrayList<>();
        for (String name : files.names()) {
            if (isInput(name)) {
                pairs.add(new TestPair(name, Optional.ofNullable(answers.remove(key(name)))));
            }
        }
        answers.values().stream()
                .sorted()
                .limit(10)
                .forEach(name -> notes.accept(name + " has no input, so it is no test."));
        pairs.sort(Comparator.comparing(pair -> padded(key(pair.input), 20)));
        return pairs;
    }

    /** Names as near to the files' own as can be, which sort in the order of the list. */
    static List<String> namesInOrder(List<TestPair> tests) {
        List<String> stems = tests.stream().map(TestPair::stem).toList();
        int width = stems.stream()
                .flatMap(stem -> DIGITS.matcher(stem).results())
                .mapToInt(digits -> Math.min(6, digits.group().length()))
                .max()
                .orElse(0);
        List<String> names = stems.stream().map(stem -> padded(stem, width)).toList();
        if (!names.contains("")
                && IntStream.range(1, names.size())
                        .allMatch(i -> (names.get(i - 1) + ".in").compareTo(names.get(i) + ".in") < 0)) {
            return names;
        }
        int places = String.valueOf(names.size()).length();
        return IntStream.range(0, names.size())
                .mapToObj(i ->
                        padded(String.valueOf(i + 1), places) + (stems.get(i).isEmpty() ? "" : "-") + stems.get(i))
                .toList();
    }

    /** The input's own name, without folder or ending, in letters that any system can spell. */
    String stem() {
        String stem = input.substring(input.lastIndexOf('/') + 1)
                .replaceFirst("(?i)\\.in(\\d+)$", "$1")
                .replaceFirst("(?i)(\\.in)?(\\.txt)?$", "")
                .replaceAll("[^\\w-]+", "_")
                .replaceAll("^[_-]+|_+$", "");
        return stem.substring(0, Math.min(stem.length(), 40));
    }

    /** What an input and its answer have in common, also when they lie in folders called in and out. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceFirst("\\.(in|out|ans)(\\d*)(\\.txt)?$", "$2")
                .replaceAll("(^|/)(in|out|ans|inputs?|outputs?|answers?)(?=/)", "$1")
                .replaceAll("input|output|answer", "");
    }

    private static String padded(String text, int width) {
        return DIGITS.matcher(text)
                .replaceAll((MatchResult digits) ->
                        "0".repeat(Math.max(0, width - digits.group().length())) + digits.group());
    }
}
