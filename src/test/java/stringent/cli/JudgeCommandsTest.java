package stringent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.explain.weakness.HashingPrograms;
import stringent.judge.Programs;
import stringent.judge.TestJudge;
import stringent.language.java.project.Projects;
import stringent.problem.TestPackages;

class JudgeCommandsTest {
    private static final String SOLUTIONS = "problems/count-occurrences/submissions/";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void aFolderOrAZipIsOneSubmissionAndARefusedOneStopsNoOther() throws IOException {
        Path bad = Files.write(folder.resolve("bad.zip"), Projects.zip("../A.java", ""));
        Path zip = Files.write(folder.resolve("kmp.zip"), Projects.zip(Projects.maven(Projects.BROKEN_COUNTER)));
        Path project = Projects.write(folder.resolve("project"), Projects.maven(Projects.COUNTER));
        assertThat(run("judge", "count-occurrences", bad.toString(), zip.toString(), project.toString(), "--json"))
                .isEqualTo(1);
        assertThat(out.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"verdict\":\"CE\"", "leads out of the zip"),
                        line -> assertThat(line).contains("\"file\":\"text/Counter.java\",\"line\":7"),
                        line -> assertThat(line)
                                .contains("\"language\":\"java\"", "\"verdict\":\"AC\"", "module-info.java"));
    }

    @Test
    void printsALineOfJsonForEachFileInOrder() throws IOException {
        String right = SOLUTIONS + "accepted/PrefixFunction.java";
        assertThat(run("judge", "count-occurrences", right, SOLUTIONS + "wrong_answer/NoOverlap.java", "--json"))
                .isEqualTo(1);
        List<String> lines = out.toString().lines().toList();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0))
                .contains(
                        "\"file\":\"" + right,
                        "\"verdict\":\"AC\",\"score\":100,",
                        "\"counterexample\":null",
                        "\"growth\":null");
        JsonNode wrong = new ObjectMapper().readTree(lines.get(1));
        assertThat(wrong.at("/tests/0").properties())
                .extracting(Map.Entry::getKey)
                .containsExactly("group", "name", "verdict", "cpuMillis");
        assertThat(Stream.of("kind", "input", "expected", "actual")
                        .map(key -> wrong.at("/counterexample/" + key).asText()))
                .containsExactly("shortest", "aaa\naa\n", "2\n", "1\n");
    }

    @Test
    void judgesAFolderWithAJvmForEachTestAndPointsAtACompileError() throws IOException {
        Path problem = TestPackages.writeFolder(Programs.LENGTH.files(), folder.resolve("length"));
        Path right = Files.writeString(folder.resolve("Right.java"), Programs.main(Programs.SOLVE));
        Path broken = Files.writeString(folder.resolve("Broken.java"), Programs.main("int n = x;"));
        assertThat(run("judge", problem.toString(), right.toString(), broken.toString(), "--fresh-jvm"))
                .isEqualTo(1);
        assertThat(out.toString())
                .contains(
                        "Right.java: Accepted (AC), 100 of 100",
                        "Broken.java:4: cannot find symbol",
                        "    int n = x;\n            ^");
    }

    @Test
    void forbidsSetsAndNamesAndRefusesAMisspeltOne() throws IOException {
        String right = SOLUTIONS + "accepted/PrefixFunction.java";
        Path lazy = Files.writeString(folder.resolve("Lazy.java"), Programs.main("\"ab\".indexOf(\"b\");"));
        assertThat(run("judge", "count-occurrences", "--forbid", "search,java.math", right, lazy.toString(), "--json"))
                .isEqualTo(1);
        List<String> lines = out.toString().lines().toList();
        assertThat(lines.get(0)).contains("\"verdict\":\"AC\"");
        assertThat(lines.get(1)).contains("\"verdict\":\"CE\"", "\"file\":\"Lazy.java\",\"line\":4");

        assertThat(run("judge", "count-occurrences", right, "--forbid", "String.indexof"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("Did you mean java.lang.String.indexOf?");
    }

    @Test
    void aBrokenHashIsAdviceUnlessJudgingIsStrict() throws IOException {
        String file = Files.writeString(folder.resolve("Main.java"), HashingPrograms.BORDERS)
                .toString();
        assertThat(run("judge", "borders", file, "--json")).isZero();
        assertThat(run("judge", "borders", file, "--json", "--strict")).isEqualTo(1);
        List<String> lines = out.toString().lines().toList();
        JsonNode weakness = new ObjectMapper().readTree(lines.get(0)).get("weakness");
        assertThat(weakness.get("kind").asText()).isEqualTo("hash");
        assertThat(weakness.get("line").asInt()).isEqualTo(13);
        assertThat(weakness.get("message").asText()).contains("base 131", "modulus 1000000007", "at random");

        JsonNode strict = new ObjectMapper().readTree(lines.get(1));
        assertThat(strict.get("verdict").asText()).isEqualTo("WA");
        assertThat(strict.at("/groups/3/score").asInt(-1)).isZero();
        assertThat(Stream.of("weakness", "diagnosis").map(strict::get)).allMatch(JsonNode::isNull);
        for (String key : List.of("input", "expected", "actual", "message")) {
            assertThat(strict.get("counterexample").get(key)).isEqualTo(weakness.get(key));
        }
    }

    @Test
    void troubleIsNamedAndExitsWithTwo() {
        assertThat(run("judge", "count-occurrences", "Missing.java")).isEqualTo(2);
        assertThat(run("judge", "count-ocurrences", "pom.xml")).isEqualTo(2);
        assertThat(run("judge", "borders", "pom.xml", "--jdk", folder.toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("Missing.java: no such file", "count-occurrences", "is not a JDK");
    }

    @Test
    void writesTheTestsByGroup() {
        assertThat(run("problem", "tests", "count-occurrences", "--out", folder.toString()))
                .isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sample", "small", "typical", "adversarial");
        assertThat(folder.resolve("sample/1.in")).hasContent("aaaa\naa");
        assertThat(folder.resolve("sample/1.ans")).hasContent("3");
    }

    @Test
    void answersValidInputHoweverItWasSaved() {
        assertThat(answer("\uFEFFaaaa\r\naa")).isZero();
        assertThat(out).hasToString("3\n");
        assertThat(answer("aaaa\naB\n")).isEqualTo(2);
        assertThat(err.toString()).contains("line 2, column 2");
    }

    private int answer(String input) {
        InputStream own = System.in;
        try {
            System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
            return run("problem", "answer", "count-occurrences");
        } finally {
            System.setIn(own);
        }
    }

    private int run(String... arguments) {
        Stream<String> data =
                Stream.of("--data", TestJudge.settings().dataFolder().toString());
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(data, Stream.of(arguments)).toArray(String[]::new));
    }
}
