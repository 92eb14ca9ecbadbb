package stringent.web.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.scoreboard.ContestRoom.WEB;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import stringent.account.User;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.database.Eventually;
import stringent.web.Browser;
import stringent.web.Programs;
import stringent.web.scoreboard.ContestRoom;

class DiagnosisPagesTest {
    @Test
    void aStudentSeesTheirTableBesideTheRightOneAndStaffSeeItAmongTheCommonMistakes() {
        ContestRoom room = new ContestRoom();
        User ada = room.student("Ada Demo");
        Assignment homework = room.assign("Homework", Duration.ZERO, Rules.LENIENT, Programs.PROBLEM);
        String task = "/tasks/" + homework.tasks().get(0).id();
        String source = Programs.SUBTLY_WRONG.replace("border[i] = k;", "border[i] = k; // so k<i+1");
        long id = WEB.api(ada)
                .send("/api/v1" + task + "/submissions", "text/plain", source.getBytes(UTF_8))
                .json()
                .get("id")
                .asLong();

        Eventually.until("the diagnosis", () -> room.site.views().view(ada, id).settled());

        JsonNode diagnosis =
                WEB.api(ada).get("/api/v1/submissions/" + id).json().get("diagnosis");
        assertThat(diagnosis.at("/table/name").asText()).isEqualTo("border");
        assertThat(diagnosis.get("lines")).anyMatch(line -> line.asInt() == 40);

        Browser student = WEB.browser(ada).open("/submissions/" + id).check("diagnosis");
        assertThat(student.text(".diagnosis td.bad"))
                .isEqualTo(diagnosis.at("/table/actual").asText());
        assertThat(student.text(".clues")).contains("wrote the wrong entry", "so k<i+1");
        assertThat(student.find(".clues a[data-go-to-line='40']").getDomAttribute("href"))
                .endsWith("#line-40");

        Browser teacher = WEB.browser(room.instructor.user()).open(room.path + "/assignments/" + homework.id() + task);
        teacher.pressAt(".diagnosed summary");
        assertThat(teacher.check("common-mistakes").text("#faults")).contains("The table is built wrongly", "Ada Demo");
        assertThat(teacher.text(".diagnosed")).contains("“border”", "Line 40");
    }
}
