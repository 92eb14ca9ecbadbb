package stringent.web.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.scoreboard.ContestRoom.WEB;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.course.Classroom;
import stringent.web.Browser;
import stringent.web.Visitor;
import stringent.web.scoreboard.ContestRoom;

class RosterPagesTest {
    private final ContestRoom room = new ContestRoom();
    private final Visitor teacher = WEB.as(room.instructor.user());
    private final String roster = room.path + "/roster";

    @Test
    void asksThenNamesWhatItLeavesOutThenImports(@TempDir Path folder) throws IOException {
        String text = "%s,271828,Ada Lovelace\n%s,314159,Bob Young\n"
                .formatted(Classroom.unusedName(), Classroom.unusedName());
        Browser browser = WEB.browser(room.instructor.user())
                .open(roster)
                .fill(
                        "Roster file",
                        Files.writeString(folder.resolve("class.csv"), text).toString())
                .click("Preview the file");
        assertThat(browser.check("roster-asking").text()).contains("A guess").doesNotContain("Apply the roster");

        browser.click("Read it this way");
        assertThat(browser.text(".unused")).contains("Columns not used", "Column 2");
        assertThat(browser.click("Apply the roster").text()).contains("2 added").doesNotContain("271828");
    }

    @Test
    void saysThatNobodyCouldBeReadAndOffersToDropNobody() {
        room.student("Ada");

        assertThat(teacher.post(roster, "pasted", "student id,name\n2.02E+11,Ada\n2.03E+11,Bob")
                        .text())
                .contains("Nobody could be read", "rounded this id")
                .doesNotContain("already matches", "Apply the roster", "Drop the");
    }

    @Test
    void aFileAndAPastedListAtOnceAreRefused() {
        assertThat(teacher.upload(roster, "file", "class.csv", "ada".getBytes(UTF_8), "pasted", "bob")
                        .text())
                .contains("Both the file class.csv and typed text");
    }
}
