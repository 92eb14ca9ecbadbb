package stringent.web.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.TestClock;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;
import stringent.roster.Exports;
import stringent.store.StoredProblem;
import stringent.web.Browser;
import stringent.web.TestSite;

/** An instructor and her students get through a term in Chromium, with the real judge and a clock that the test moves. */
class TermBrowserTest {
    private static final String RIGHT = """
            public class Reference {
                public static void main(String[] args) {
                    String word = new java.util.Scanner(System.in).next();
                    System.out.println(new StringBuilder(word).reverse());
                }
            }
            """;

    /** Right only on a palindrome, which is all that the problem's first version tries. */
    private static final String LUCKY = RIGHT.replace(".reverse()", "");

    private final TestClock clock = new TestClock(Instant.parse("2026-10-01T16:00:00Z"));

    @TempDir
    Path folder;

    private TestSite web;
    private User instructor;
    private String course;

    @Test
    void livesATerm() throws IOException {
        try (TestSite site = new TestSite(clock)) {
            web = site;
            instructor = web.user(Role.INSTRUCTOR);
            web.site().problems().create(reversal(), instructor.id());

            Browser browser = web.browser(instructor);
            createCourse(browser);
            String adasLink = importRoster(browser);
            assign(browser);
            String joinLink = browser.open(course + "/people")
                    .click("Make a join code")
                    .field("Link with the code")
                    .getDomProperty("value");

            adaSubmitsOnTime(adasLink);
            bobJoins(joinLink);
            clock.set(Instant.parse("2026-10-10T23:00:00Z"));
            joseSubmitsLate();

            browser = web.browser(instructor);
            extendAndAdjust(browser);
            rejudge(browser);
            lookAtTheClass(browser);
            export(browser);
            web.browser(user("jose"))
                    .open(course + "/grades")
                    .awaitText("Found a typo")
                    .check("course-grades");
        }
    }

    private void createCourse(Browser browser) {
        browser.open("/courses").click("New course");
        browser.fill("Name", "String Algorithms").fill("Term", "Fall 2026").fill("Time zone", "America/New_York");
        course = browser.click("Create the course")
                .awaitText("No assignments yet")
                .path();
    }

    private String importRoster(Browser browser) throws IOException {
        Path roster = Files.writeString(folder.resolve("canvas.csv"), Exports.CANVAS);
        browser.click("People")
                .click("Import a roster")
                .fill("Roster file", roster.toString())
                .click("Preview the file");
        assertThat(browser.check("course-roster").text()).contains("Read as Canvas", "José Müller", "0042");
        browser.click("Apply the roster").awaitText("2 added").check("course-people");

        String links = download(browser, "Download the links", "password-links.csv");
        Matcher link = Pattern.compile("(?m)^ada,Ada Lovelace,,(http[^,]+),").matcher(links);
        assertThat(link.find()).as(links).isTrue();
        return link.group(1);
    }

    private void assign(Browser browser) {
        browser.open(course).click("New assignment").fill("Title", "Borders");
        browser.fill("Problem A", "Reversal (reversal)").fill("Points for A", "50");
        browser.fill("Due", "2026-10-09T20:00").fill("Late penalty", "20").fill("Attempt limit", "5");
        browser.check("course-assignment-edit").click("Save the assignment").awaitText("Fri 9 Oct 2026, 20:00 EDT");
    }

    private void adaSubmitsOnTime(String link) throws IOException {
        Browser browser =
                web.browser().open(link).fill("Password", "analytical engine").click("Set the password");
        browser.click("String Algorithms")
                .click("Borders")
                .click("A. Reversal")
                .awaitText("A submission now is on time");
        submit(browser, LUCKY);
        assertThat(browser.open(course).text()).contains("50 / 50");
    }

    private void bobJoins(String link) {
        Browser browser =
                web.browser().open(link).fill("Full name", "Bob Tables").fill("Email", "bob@example.edu");
        browser.fill("Username", "bob").fill("Password", "little bobby").check("course-join");
        browser.click("Join the course").awaitText("You are in String Algorithms (Fall 2026).");
    }

    private void joseSubmitsLate() throws IOException {
        Browser browser =
                web.browser(user("jose")).open(course).click("Borders").click("A. Reversal");
        submit(browser.awaitText("1 day late: it loses 20%"), RIGHT);
        browser.open(course)
                .click("Borders")
                .awaitText("less a 20% late penalty leaves 40")
                .check("course-assignment");
    }

    private void extendAndAdjust(Browser browser) {
        browser.open(course).click("People").click("José Müller");
        browser.fill("Assignment to extend", "Borders").fill("More days", "2").click("Grant the extension");
        browser.fill("Assignment to adjust", "Borders")
                .fill("Points to add", "1.5")
                .fill("Reason", "Found a typo");
        assertThat(browser.click("Adjust the grade").check("course-person").text())
                .contains("on time", "51.5 / 50");
    }

    private void rejudge(Browser browser) {
        StoredProblem stored = web.site().problems().named("reversal").orElseThrow();
        web.site()
                .problems()
                .update(
                        stored,
                        reversal("shape.yaml", TestPackages.SHAPE, "submissions/accepted/Reference.java", RIGHT),
                        instructor.id());

        browser.open(course)
                .click("Borders")
                .click("Rejudge")
                .click("Start the rejudge")
                .awaitText("Whose grade would change");
        assertThat(browser.text("main table")).contains("Ada Lovelace").doesNotContain("José");
        browser.click("Apply").awaitText("Applied");
    }

    private void lookAtTheClass(Browser browser) {
        String problem =
                browser.open(course).click("Borders").click("A. Reversal").path();
        browser.await(
                "Ada's counterexample", () -> browser.open(problem).text().contains("1 student failed on this input"));
        assertThat(browser.check("course-task").text(".example pre")).hasSize(2);
        browser.click("Ada Lovelace")
                .fill("Comment to the student", "Try a word that is no palindrome.")
                .click("Send the comment");
        assertThat(browser.open(course).click("Audit log").text())
                .contains("Applied a roster", "Extended Borders", "to version 2");
    }

    private void export(Browser browser) throws IOException {
        browser.click("Export");
        assertThat(download(browser, "CSV", ".csv")
                        .lines()
                        .filter(line -> line.contains("José"))
                        .findFirst()
                        .orElseThrow())
                .contains("51.5");
        browser.fill("Gradebook file", folder.resolve("canvas.csv").toString()).click("Continue");
        assertThat(download(browser, "Download the filled file", ".csv"))
                .containsPattern("0042,ada,Lab 1,0(\\.0+)?,")
                .containsPattern("0043,jose,Lab 2,51\\.50?,");
    }

    private void submit(Browser browser, String program) throws IOException {
        Path file = Files.writeString(folder.resolve("Reference.java"), program);
        browser.find(".CodeMirror");
        browser.fill("Upload files", file.toString())
                .awaitText("StringBuilder")
                .press("Submit")
                .awaitText("Accepted");
    }

    private String download(Browser browser, String control, String ending) throws IOException {
        Path downloads = Files.createTempDirectory(folder, "downloads");
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior",
                        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        browser.press(control)
                .await("a download", () -> downloaded(downloads, ending).isPresent());
        return Files.readString(downloaded(downloads, ending).orElseThrow());
    }

    private static Optional<Path> downloaded(Path downloads, String ending) {
        return Arrays.stream(downloads.toFile().listFiles())
                .filter(file -> file.getName().endsWith(ending) && file.length() > 0)
                .map(File::toPath)
                .findFirst();
    }

    private User user(String username) {
        return web.site().accounts().users().named(username).orElseThrow();
    }

    private static Problem reversal(String... moreFiles) {
        PackageFiles files = TestPackages.bare(
                "problem.yaml", "problem_format_version: 2025-09\nname: Reversal\n",
                "statement/problem.en.md", "Print the word backwards.\n",
                "data/secret/small/level.in", "level\n",
                "data/secret/small/level.ans", "level\n");
        return ProblemLoader.load(
                "reversal", files.withAll(TestPackages.files(moreFiles).asMap()));
    }
}
