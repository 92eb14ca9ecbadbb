package stringent.web.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.scoreboard.ContestRoom.WEB;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.account.User;
import stringent.course.access.Tasks;
import stringent.database.Eventually;
import stringent.judge.Verdict;
import stringent.language.java.project.Projects;
import stringent.web.Browser;
import stringent.web.Visitor;
import stringent.web.scoreboard.ContestRoom;

class ExportRoutesTest {
    private final ContestRoom room = new ContestRoom();
    private final User ada = room.student("=Ada");
    private final long counted = room.sent(ada, room.contest, "borders", Verdict.AC);
    private final Visitor teacher = WEB.as(room.instructor.user());
    private final String export = room.path + "/export";
    private final String contest = String.valueOf(room.contest.id());

    @Test
    void downloadsGradesAsCsv() {
        Visitor.Reply csv = teacher.get(export + "/grades.csv?assignment=" + contest);
        assertThat(csv.header("Content-Disposition")).contains("Strings - Contest grades.csv");
        assertThat(csv.body()).contains(ada.username() + ",'=Ada,,,,0,100,0,0,0,on time,100");
        assertThat(teacher.status(export + "/grades.csv?assignment=" + new ContestRoom().contest.id()))
                .isEqualTo(404);
    }

    @Test
    void warnsOfAGradeThatAJudgeErrorMayHaveLowered() {
        room.sent(ada, room.contest, "borders", Verdict.JE);
        assertThat(teacher.get(export).text()).doesNotContain("too low");
        room.sent(ada, room.contest, "least-rotation", Verdict.JE);
        assertThat(teacher.get(export).text()).contains("1 grade may be too low");
    }

    @Test
    void zipsOnlyTheCountedSourcesUnderSafeNames() throws IOException {
        room.sent(ada, room.contest, "borders", Verdict.WA);
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(
                new ByteArrayInputStream(teacher.get(export + "/sources.zip").bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        String source = "1-Contest/borders/" + ada.username() + "/Main.java";
        assertThat(files).containsOnlyKeys(source, "index.csv").containsEntry(source, "// " + counted);
        assertThat(files.get("index.csv")).contains(",'=Ada,Contest,borders," + counted);
    }

    @Test
    void asksAboutAnUnclearExportThenHandsItBackFilledAndScaled() {
        byte[] file = canvas("Петров").getBytes(Charset.forName("windows-1251"));
        Visitor.Reply asked = teacher.upload(export + "/lms", "file", "g.csv", file, "assignment", contest);
        assertThat(asked.text()).contains("In which encoding");

        String held = asked.input("held");
        String answer = "encoding=windows-1251";
        assertThat(teacher.post(export + "/lms", "held", held, "assignment", contest, "answer", answer)
                        .text())
                .contains("Read as Canvas", "Row 4: Петров (zed)");
        Visitor.Reply filled = teacher.post(
                export + "/lms/filled",
                "held",
                held,
                "assignment",
                contest,
                "answer",
                answer,
                "column",
                "4",
                "scale",
                "on");
        assertThat(filled.body().lines()).contains("Ada,1," + ada.username() + ",A,10", "Петров,2,zed,A,7");
    }

    @Test
    void saysWhatIsWrongWithAFileOrAChoice() {
        assertThat(teacher.post(export + "/lms").text()).contains("Choose the gradebook file");
        assertThat(teacher.upload(export + "/lms", "file", "g.pdf", "%PDF-1.7".getBytes(UTF_8))
                        .text())
                .contains("not text");
        assertThat(teacher.upload(
                                export + "/lms/filled",
                                "file",
                                "g.csv",
                                canvas("Zed").getBytes(UTF_8),
                                "column",
                                "0")
                        .text())
                .contains("Choose one of the file", "Column to fill");
    }

    @Test
    void thePagesShowWhoIsNotMatched(@TempDir Path folder) throws IOException {
        room.sent(room.student("Bob Absent"), room.contest, "borders", Verdict.JE);
        Path file = Files.writeString(folder.resolve("canvas.csv"), canvas("Zed"));
        WEB.browser(room.instructor.user())
                .open(export)
                .check("export")
                .fill("Gradebook file", file.toString())
                .click("Continue")
                .awaitText("Bob Absent")
                .check("export-lms");
    }

    @Test
    void asksForAMaximumThatTheFileLacksAndHandsOverOnlyWhatItShowed(@TempDir Path folder) throws IOException {
        String moodle = "Username,Quiz: Contest (Real),Quiz: Other (Real),Last downloaded from this course\n%s,-,-,1\n"
                .formatted(ada.username());
        Browser browser = WEB.browser(room.instructor.user())
                .open(export)
                .fill(
                        "Gradebook file",
                        Files.writeString(folder.resolve("moodle.csv"), moodle).toString())
                .click("Continue");
        assertThat(browser.check("export-lms-asking").text()).doesNotContain("Download the filled file");
        browser.fill("What is the column out of", "600").click("Show the grades");
        assertThat(browser.check("export-lms-grades").text()).contains("Written, of 600", "aborts Moodle");
        browser.fill("Column to fill", "Other (column 3)").click("Download the filled file");
        assertThat(browser.text()).contains("does not say what \"Other\" is out of");

        byte[] file = moodle.getBytes(UTF_8);
        String[] choice = {
            "assignment", contest, "column", "1", "scale", "on", "out-of-1", "30", "previewed", "1 true 30"
        };
        assertThat(teacher.upload(export + "/lms/filled", "file", "m.csv", file, choice)
                        .body())
                .contains(ada.username() + ",10,-,1");
        choice[7] = "60";
        assertThat(teacher.upload(export + "/lms/filled", "file", "m.csv", file, choice)
                        .text())
                .contains("You changed a choice", "Written, of 60");
        choice[7] = "0";
        assertThat(teacher.upload(export + "/lms", "file", "m.csv", file, choice)
                        .text())
                .contains("must be a number above 0", "Column to fill");
    }

    @Test
    void everyFileOfACountedProjectIsExportedAndIndexed() throws IOException {
        Tasks tasks = WEB.site().teaching().tasks();
        User bob = room.student("Bob");
        long id = tasks.submit(
                tasks.open(bob, room.contest.tasks().get(0).id()), Projects.picked(Projects.maven(Projects.COUNTER)));
        Eventually.until(
                "it is judged",
                () -> WEB.site().submissions().find(id).orElseThrow().verdict() != null);

        Map<String, String> files =
                Projects.unzip(teacher.get(export + "/sources.zip").bytes());
        List<String> own = files.keySet().stream()
                .filter(path -> path.contains("/" + bob.username() + "/"))
                .toList();
        assertThat(own)
                .satisfiesExactly(
                        path -> assertThat(path).endsWith("/hw/App.java"),
                        path -> assertThat(path).endsWith("/hw/text/Counter.java"));
        assertThat(files.get(own.get(1))).isEqualTo(Projects.COUNTER);
        assertThat(files.get("index.csv")).contains(String.join("; ", own));
    }

    @Test
    void aCountedSourceIsNamedForJavac() throws IOException {
        WEB.site()
                .database()
                .write(handle -> handle.execute(
                        "update submission_sources set content = stringtoutf8(?) where submission_id = ?",
                        "package hw; public class Kmp {}",
                        counted));

        try (ZipInputStream zip = new ZipInputStream(
                new ByteArrayInputStream(teacher.get(export + "/sources.zip").bytes()))) {
            assertThat(zip.getNextEntry().getName()).endsWith(ada.username() + "/hw/Kmp.java");
        }
    }

    private String canvas(String stranger) {
        return "Student,ID,SIS Login ID,Section,Contest (5)\nPoints Possible,,,,30\nAda,1,%s,A,\n%s,2,zed,A,7\n"
                .formatted(ada.username(), stranger);
    }
}
