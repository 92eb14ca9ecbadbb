package stringent.authoring.propose;

import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.judge.RunSummary;
import stringent.problem.Solution;

/**
 * What an accepted solution made of a proposed shape's tests.
 *
 * @param solution its name under {@code submissions/}
 * @param detail in whole sentences; empty if it passes
 * @param input the start of the first generated test that it fails; this and the two outputs may be empty
 */
public record Tryout(String solution, Result result, String detail, String input, String expected, String actual) {
    public enum Result {
        PASSES("passes every generated test"),
        CRASHES("crashes on a generated test"),
        DISAGREES("disagrees with the reference on a generated test"),
        TOO_SLOW("is too slow on a generated test"),
        UNUSABLE("does not pass the problem's own tests"),
        NOT_RUN("was not run, since the reference failed");

        private final String words;

        Result(String words) {
            this.words = words;
        }

        public String inWords() {
            return words;
        }

        public boolean contradicts() {
            return this == CRASHES || this == DISAGREES || this == TOO_SLOW;
        }
    }

    private static final int MOST_QUOTED_CHARS = 400;

    static Tryout of(Solution solution, Result result, String detail) {
        return new Tryout(solution.name(), result, detail, "", "", "");
    }

    static Tryout failing(Solution solution, Content input, RunSummary run) {
        Result result = switch (run.verdict()) {
            case WA, OLE -> Result.DISAGREES;
            case TLE -> Result.TOO_SLOW;
            default -> Result.CRASHES;
        };
        boolean compared = result == Result.DISAGREES;
        return new Tryout(
                solution.name(),
                result,
                run.message(),
                quoted(Excerpt.of(input)),
                compared ? quoted(run.expected()) : "",
                compared ? quoted(run.actual()) : "");
    }

    private static String quoted(@Nullable Excerpt excerpt) {
        if (excerpt == null) {
            return "";
        }
        String text = excerpt.text();
        int start = Math.max(0, excerpt.mark() - MOST_QUOTED_CHARS / 2);
        int end = Math.min(text.length(), start + MOST_QUOTED_CHARS);
        return (excerpt.cutBefore() || start > 0 ? "..." : "")
                + text.substring(start, end)
                + (excerpt.cutAfter() || end < text.length() ? "..." : "");
    }
}
