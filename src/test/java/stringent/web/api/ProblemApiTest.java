package stringent.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.account.Role;
import stringent.problem.Catalogue;
import stringent.web.TestSite;
import stringent.web.Visitor.Reply;

class ProblemApiTest {
    private final TestSite site = TestSite.shared();
    private final ApiClient student = new ApiClient(site.api(site.user(Role.STUDENT)));

    @Test
    void pagesHoldEveryProblemOnce() {
        assertThat(student.all("/api/v1/problems?limit=7"))
                .extracting(problem -> problem.get("name").asText())
                .containsExactlyInAnyOrderElementsOf(Catalogue.names());
    }

    @Test
    void laterPagesKeepTheFilter() {
        assertThat(student.get("/api/v1/problems?topic=z&limit=1").get("total").asInt())
                .isEqualTo(3);
        assertThat(student.all("/api/v1/problems?topic=z&limit=1"))
                .extracting(problem -> problem.get("name").asText())
                .containsExactly("extended-kmp", "password", "z-function");
    }

    @Test
    void aPageFarPastTheEndIsEmpty() {
        JsonNode page = student.get("/api/v1/problems?limit=500&page=999999999999999999");

        assertThat(page.get("items")).isEmpty();
        assertThat(page.get("next").isNull()).isTrue();
    }

    @Test
    void aProblemComesWithItsLimitsAndSamples() {
        JsonNode problem = student.get("/api/v1/problems/count-occurrences");

        assertThat(problem.get("cpuLimitMillis").asInt()).isEqualTo(2000);
        assertThat(problem.get("memoryLimitBytes").asLong()).isEqualTo(512L << 20);
        assertThat(problem.get("groups").findValuesAsText("name"))
                .containsExactly("sample", "small", "typical", "adversarial");
        assertThat(problem.at("/samples/0/cut").asBoolean(true)).isFalse();
        assertThat(problem.at("/samples/0/input").asText())
                .isEqualTo(Catalogue.files("count-occurrences").text("data/sample/1.in"));
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/problems?limit=0, 400, from 1 to 500",
        "/api/v1/problems?limit=501, 400, from 1 to 500",
        "/api/v1/problems?page=0, 400, count from 1",
        "/api/v1/problems?page=two, 400, whole number",
        "/api/v1/submissions?verdict=good, 400, must be one of",
        "/api/v1/problems/no-such-problem, 404, no-such-problem",
        "/api/v1/courses/999999/grades, 404, course"
    })
    void aRefusalNamesItsCause(String path, int status, String cause) {
        Reply reply = student.ask(path);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.json().get("detail").asText()).contains(cause);
    }
}
