package stringent.web.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.explain.growth.Growth;
import stringent.web.Programs;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.http.Json;

/** Brings out each part of a result, so that the client holds it to its schema. */
class ResultApiTest {
    private static final String PROBLEM = "/api/v1/problems/" + Programs.PROBLEM;

    private final TestSite site = TestSite.shared();
    private final ApiClient student = new ApiClient(site.api(site.user(Role.STUDENT)));

    @Test
    void aCrashComesWithItsCounterexample() {
        JsonNode result = explained("class A { public static void main(String[] a) { int x = 1 / a.length; } }");

        assertThat(result.at("/failure/crash/exception").asText()).isEqualTo("java.lang.ArithmeticException");
        assertThat(result.at("/counterexample/kind").asText()).isEqualTo("shortest");
    }

    @Test
    void aCompileErrorComesWithItsLine() {
        assertThat(explained(Programs.BROKEN).at("/diagnostics/0/line").asInt()).isEqualTo(3);
    }

    @Test
    void aRunShowsBothOutputs() {
        JsonNode run = student.await(
                student.run(PROBLEM + "/runs", Programs.NO_OVERLAP, "aaa\naa\n"),
                json -> json.get("state").asText().equals("done"));

        assertThat(run.get("verdict").asText()).isEqualTo("WA");
        assertThat(run.at("/cases/0/expected/text").asText()).isEqualTo("2\n");
        assertThat(run.at("/cases/0/actual/text").asText()).isEqualTo("1\n");
    }

    @Test
    void aSubmissionMayBeAnUpload() {
        Visitor script = site.api(site.user(Role.STUDENT));

        for (String field : List.of("file", "source")) {
            String created = script.upload(
                            PROBLEM + "/submissions", field, "Mine.java", Programs.BROKEN.getBytes(UTF_8))
                    .location();

            assertThat(script.get(created).json().get("file").asText()).isEqualTo("Mine.java");
            assertThat(script.get(created + "/source").body()).isEqualTo(Programs.BROKEN);
        }
    }

    @Test
    void aRunsInputMayBeAnUpload() {
        Visitor.Reply refusal = site.api(site.user(Role.STUDENT))
                .upload(
                        PROBLEM + "/runs",
                        "input",
                        "my.in",
                        "aaa\r\naB\r\n".getBytes(UTF_16),
                        "source",
                        Programs.RIGHT);

        assertThat(refusal.body()).contains("not a valid input", "line 2, column 2");
    }

    /** Measuring a real slow program takes many seconds, and adds nothing to the form of the answer. */
    @Test
    void growthIsWrittenAsDescribed() throws Exception {
        List<Growth.Point> points = List.of(new Growth.Point(4096, 9.5));
        ApiClient.assertFits(
                "#/components/schemas/Growth",
                new ObjectMapper()
                        .readTree(Json.write(new Growth(
                                "one letter", 2, points, null, points, 1000, 480_000, 2000, "A.java", 9, ""))));
    }

    private JsonNode explained(String source) {
        return student.await(
                student.submit(PROBLEM + "/submissions", source),
                json -> json.get("state").asText().equals("done")
                        && !json.get("explaining").asBoolean());
    }
}
