package stringent.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.Bundled;
import stringent.files.Content;
import stringent.problem.Problem;

class QuickScannerTest {
    private static final Problem ROOMY = Programs.length("limits: {time_limit: 60}\n");

    /** Only the scanner's own methods leave a match behind, so this tells without a clock which of the two answered. */
    private static final String TELL_WHO_ANSWERED = """
            var matched = Scanner.class.getDeclaredField("matchValid"); matched.setAccessible(true);
            System.out.print(matched.getBoolean(in) ? " by the JDK" : " quickly");""";

    @Test
    void answersEverySequenceOfCallsAsScannerDoes() {
        String duel = new String(Bundled.read("stringent/judge/ScannerDuel.java.txt"), UTF_8);
        RunSummary outcome = Programs.run(ROOMY, duel, "4000\n");
        assertThat(outcome.actual().text()).as(outcome.message()).isEqualTo("agreed\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Scanner(System.in); int n = in.nextInt();",
                "new Scanner(System.in, \"UTF-8\"); int n = in.hasNextInt() ? in.nextInt() : 0;",
                "new Scanner(new BufferedReader(new InputStreamReader(System.in))); int n = (int) in.nextLong();",
                "new Scanner(new File(\"/dev/stdin\")).useLocale(Locale.US); int n = (int) in.nextDouble();",
                "new Scanner(new String(System.in.readAllBytes())).useDelimiter(\"\\\\s+\"); int n = in.nextShort();",
                "new Scanner(System.in); int n = in.nextBigInteger().intValue();",
                "new Scanner(System.in); int n = in.tokens().mapToInt(Integer::parseInt).findFirst().getAsInt();",
                "new Scanner(System.in); int n = java.util.stream.IntStream.generate(in::nextInt).findFirst().getAsInt();",
                "new Scanner(System.in); int n = in.hasNextLine() ? Integer.parseInt(in.nextLine()) : 0;",
                "new Scanner(System.in); Iterator<String> it = in; int n = it.hasNext() ? Integer.parseInt(it.next()) : 0;",
                "new Scanner(System.in); int n = 0; for (String s : (Iterable<String>) () -> in) { n = Integer.parseInt(s); break; }",
                "new Scanner(System.in); int n = java.util.stream.StreamSupport.stream(Spliterators.spliteratorUnknownSize(in, 0), false)"
                        + ".mapToInt(Integer::parseInt).findFirst().getAsInt();"
            })
    void answersTheOrdinaryCallsInBothModesHoweverTheScannerWasMade(String use) {
        assertThat(inBothModes(use)).containsOnly("42 quickly");
    }

    @Test
    void leavesAnUnusualTokenToTheScannerAndThenCarriesOn() {
        assertThat(inBothModes("new Scanner(\"1,000\"); int n = in.nextInt();")).containsOnly("1000 by the JDK");
        String use = """
                new Scanner("1,000 7"); int n = in.nextInt();
                var before = Scanner.class.getDeclaredField("matchValid"); before.setAccessible(true);
                before.setBoolean(in, false); n += in.nextInt();""";
        assertThat(inBothModes(use)).containsOnly("1007 quickly");
    }

    @Test
    void aScannerThatWasNeverMadeIsBlamedAtItsLine() {
        assertThat(Programs.judge(Programs.main("in.nextInt();", "static Scanner in;"))
                        .message())
                .isEqualTo(
                        "The program threw NullPointerException at line 4: Cannot read from a Scanner that is null.");
    }

    private static List<String> inBothModes(String use) {
        String source = Programs.main("Scanner in = " + use + " System.out.print(n);" + TELL_WHO_ANSWERED);
        try (Trial trial = Programs.trial(Programs.LENGTH, source)) {
            Content input = Content.of("42\n");
            return List.of(
                    trial.run(input).actual().text(),
                    trial.runFresh(input).actual().text());
        }
    }
}
