package stringent.judge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stringent.files.Content;
import stringent.files.Excerpt;

/** Notices when a wrong answer is a matter of printing and not of the algorithm. A wrong hint is worse than none. */
public final class OutputHints {
    private static final int MOST_BYTES = 2000;
    private static final String PROMPT_SIGNS = ":=>?[\uff1a";

    /** A wrong value in a small test may well hold one or two letters that the answer lacks; a phrase holds more. */
    private static final int FOREIGN_LETTERS_OF_PROSE = 3;

    private OutputHints() {}

    public static Optional<String> find(Content answer, Content output, String errorStream) {
        byte[] printed = output.head(MOST_BYTES + 1);
        byte[] wanted = answer.head(MOST_BYTES + 1);
        if (printed.length > MOST_BYTES || wanted.length > MOST_BYTES) {
            return Optional.empty();
        }
        if (isUnprintable(printed) && !isUnprintable(wanted)) {
            return Optional.of(
                    "The output holds bytes that are not printable text; they are shown as escapes such as \\x00.");
        }
        return Optional.of(hint(new String(wanted, UTF_8).strip(), new String(printed, UTF_8).strip(), errorStream))
                .filter(hint -> !hint.isEmpty());
    }

    static boolean isBlank(Content output) {
        byte[] printed = output.head(MOST_BYTES + 1);
        return printed.length <= MOST_BYTES && new String(printed, UTF_8).matches("\\s*");
    }

    private static boolean isUnprintable(byte[] bytes) {
        return !Excerpt.escaped(bytes).replace("\\x0d", "\r").equals(new String(bytes, UTF_8));
    }

    private static String hint(String answer, String output, String errorStream) {
        if (answer.isEmpty() || output.isEmpty()) {
            return "";
        }
        if (differsInSpacing(values(answer), values(output))) {
            return "The output differs from the answer only in its spaces or line breaks.";
        }
        if (values(answer.toLowerCase(Locale.ROOT)).equals(values(output.toLowerCase(Locale.ROOT)))) {
            return "The output differs from the answer only in upper and lower case.";
        }
        if (endsWithAfterProse(output, answer)) {
            return "The right answer comes after other text, such as a prompt or debug output. Print only the answer; %s is ignored, so anything else can go there."
                    .formatted(errorStream);
        }
        if (hasOtherLinesAround(output, answer)) {
            return "The right answer is there, among other lines. If those are debug output or prompts, remove them or print them to %s, which is ignored."
                    .formatted(errorStream);
        }
        return "";
    }

    /** "1 12" and "11 2" are other numbers. Separators that are all missing, or are after every letter, are a slip. */
    private static boolean differsInSpacing(List<String> answer, List<String> output) {
        String joined = String.join("", output);
        return joined.equals(String.join("", answer))
                && (answer.equals(output)
                        || output.size() == 1
                        || (answer.size() == 1 && output.size() == joined.length()));
    }

    /** The answer must stand by itself: "cab" does not hold the answer "ab". */
    private static boolean endsWithAfterProse(String output, String answer) {
        if (!output.endsWith(answer) || output.length() == answer.length()) {
            return false;
        }
        String before = output.substring(0, output.length() - answer.length());
        char last = before.charAt(before.length() - 1);
        return (Character.isWhitespace(last) || PROMPT_SIGNS.indexOf(last) >= 0) && isProse(before, answer);
    }

    /** Further lines of the answer's own form are further answers, and so a fault of the algorithm. */
    private static boolean hasOtherLinesAround(String output, String answer) {
        List<String> wanted = lines(answer);
        List<String> others = new ArrayList<>();
        int found = 0;
        for (String line : lines(output)) {
            if (found < wanted.size() && line.equals(wanted.get(found))) {
                found++;
            } else {
                others.add(line);
            }
        }
        Set<Integer> widths = wanted.stream().map(line -> values(line).size()).collect(Collectors.toSet());
        return found == wanted.size()
                && others.stream()
                        .anyMatch(line -> isProse(line, answer)
                                || !widths.contains(values(line).size()));
    }

    private static boolean isProse(String text, String answer) {
        int[] foreign =
                text.chars().distinct().filter(c -> answer.indexOf(c) < 0).toArray();
        int letters = 0;
        for (int c : foreign) {
            if (PROMPT_SIGNS.indexOf(c) >= 0) {
                return true;
            }
            letters += Character.isLetter(c) ? 1 : 0;
        }
        return letters >= (answer.chars().anyMatch(Character::isLetter) ? FOREIGN_LETTERS_OF_PROSE : 1);
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    private static List<String> values(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
