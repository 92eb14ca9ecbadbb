package stringent.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.language.java.project.Projects;
import stringent.site.Teaching;
import stringent.submission.SubmissionFilter;
import stringent.web.Programs;
import stringent.web.TestSite;

class SubmitCommandTest {
    private final TestSite web = TestSite.shared();
    private final User student = web.user(Role.STUDENT);
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private String token = web.site().accounts().tokens().create(student, "terminal");

    @TempDir
    Path folder;

    private int submit(String problem, String source, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("My Answer.java"), source, UTF_16);
        return send(Stream.concat(Stream.of(problem, file.toString()), Stream.of(more))
                .toArray(String[]::new));
    }

    private int send(String... arguments) {
        List<String> args = new ArrayList<>(List.of("submit", "--url", web.url() + "/", "--token", token));
        args.addAll(List.of(arguments));
        return Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
    }

    @Test
    void sendsAFolderOrSeveralFilesAndNamesTheFileAtFault() throws IOException {
        Path project = Projects.write(folder, Projects.maven(Projects.CRASHING_COUNTER))
                .resolve("kmp");
        assertThat(send(Programs.PROBLEM, project.toString())).isEqualTo(1);
        assertThat(out.toString())
                .containsSubsequence("(RTE)", "Tests: src/test/java/CounterTest.java", "text/Counter.java, line 11");
        assertThat(web.api(student)
                        .get(err.toString().strip().replaceFirst("(?s).*(/submissions/\\d+).*", "/api/v1$1"))
                        .json()
                        .get("leftOut"))
                .hasSize(5);

        Projects.write(folder, "My Counter.java", Projects.COUNTER);
        String app = project.resolve("src/main/java/hw/App.java").toString();
        assertThat(send(Programs.PROBLEM, app, folder.resolve("My Counter.java").toString(), "--run"))
                .isZero();
    }

    @Test
    void printsTheVerdictAndThenTheCounterexample() throws IOException {
        assertThat(submit(Programs.PROBLEM, Programs.NO_OVERLAP)).isEqualTo(1);
        assertThat(out.toString()).containsSubsequence("Wrong answer (WA)", "of 2000 ms", "failing input", "expected");
        assertThat(err.toString()).contains("Received: " + web.url() + "/submissions/");
    }

    @Test
    void printsJsonOnRequest() throws IOException {
        assertThat(submit(Programs.PROBLEM, Programs.BROKEN, "--json")).isEqualTo(1);
        assertThat(new ObjectMapper().readTree(out.toString()).get("file").asText())
                .isEqualTo("My Answer.java");
    }

    @Test
    void handsInForAnAssignmentsTask() throws IOException {
        Teaching teaching = web.site().teaching();
        Membership instructor = teaching.courses()
                .create(web.user(Role.INSTRUCTOR), new CourseDetails("Strings", "Fall", ZoneOffset.UTC, 0));
        teaching.people().add(instructor, new NewUser(student.username(), Role.STUDENT), CourseRole.STUDENT);
        Instant opens = Instant.now().minus(Duration.ofHours(1));
        Assignment assignment = teaching.assignments()
                .create(
                        instructor,
                        new AssignmentDraft(
                                "Week 1",
                                "",
                                new Schedule(opens, opens.plus(Duration.ofDays(1)), null),
                                Rules.LENIENT,
                                List.of(new AssignmentDraft.Pick(Programs.PROBLEM, BigDecimal.TEN))));
        String task = "tasks/" + assignment.tasks().get(0).id();

        assertThat(submit(task, Programs.RIGHT, "--run")).isZero();
        assertThat(submit(task, Programs.RIGHT)).isZero();

        assertThat(teaching.grades().book(instructor).grades().get(0).points()).isEqualByComparingTo("10");
        assertThat(web.site().submissions().count(SubmissionFilter.ALL.inAssignment(assignment.id())))
                .isOne();
    }

    @Test
    void runsWithoutSubmitting() throws IOException {
        Path input = Files.writeString(folder.resolve("mine.in"), "ababa\r\naba\r\n", UTF_16);
        assertThat(submit(Programs.PROBLEM, Programs.RIGHT, "--run")).isZero();
        assertThat(submit(Programs.PROBLEM, Programs.NO_OVERLAP, "--input", input.toString()))
                .isEqualTo(1);
        assertThat(out.toString())
                .containsSubsequence("Sample 1: ", "Your input: Wrong answer", "ababa", "expected  2");
        assertThat(web.site().submissions().count(SubmissionFilter.ALL.byUser(student.id())))
                .isZero();
    }

    @Test
    void passesOnTheSitesReasonForARefusal() throws IOException {
        assertThat(submit("no-such", Programs.RIGHT)).isEqualTo(2);
        token = "revoked";
        assertThat(submit(Programs.PROBLEM, Programs.RIGHT)).isEqualTo(2);
        token = "";
        assertThat(submit(Programs.PROBLEM, Programs.RIGHT)).isEqualTo(2);
        assertThat(err.toString())
                .containsSubsequence("no problem \"no-such\"", "unknown or revoked", "STRINGENT_TOKEN");
    }
}
