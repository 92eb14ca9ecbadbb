package stringent.web.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import stringent.account.Role;
import stringent.account.User;
import stringent.submission.SubmissionFilter;
import stringent.web.Browser;
import stringent.web.Programs;
import stringent.web.TestSite;

class WorkspaceBrowserTest {
    private static final String PAGE = "/problems/" + Programs.PROBLEM;

    private final TestSite web = TestSite.shared();
    private final User student = web.user(Role.STUDENT);
    private Browser browser;

    @BeforeEach
    void signIn() {
        browser = web.browser(student);
    }

    private Browser openWorkspace() {
        browser.open(PAGE).find("#solution[data-ready]");
        return browser;
    }

    private String editorText() {
        return (String) browser.script("return document.querySelector('.CodeMirror').CodeMirror.getValue()");
    }

    private long submissions() {
        return web.site().submissions().count(SubmissionFilter.ALL.byUser(student.id()));
    }

    @Test
    void aWrongAnswerLeadsByItsCounterexampleToARightOne() {
        openWorkspace().check("workspace").fill("Your solution", Programs.BROKEN);
        new Actions(browser.driver())
                .doubleClick(browser.find("#submit-solution"))
                .perform();
        assertThat(browser.text(".CodeMirror .line-note")).contains("String cannot be converted to int");
        browser.check("workspace-compile-error");

        browser.fill("Your solution", Programs.SUBTLY_WRONG)
                .press("Run the samples")
                .awaitText("The run went well");
        assertThat(browser.driver().getPageSource()).doesNotContain("line-note");
        assertThat(submissions()).isEqualTo(1);

        browser.find(".CodeMirror").click();
        new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys(Keys.ENTER)
                .keyUp(Keys.CONTROL)
                .perform();
        browser.find("#outcome [data-try-input]");
        assertThat(browser.text()).contains("Wrong answer", "failing input");
        browser.check("workspace-counterexample").pressAt("[data-try-input]");
        browser.awaitText("Run: Wrong answer").check("workspace-run");

        browser.fill("Your solution", Programs.RIGHT).press("Submit").awaitText("100 of 100");
        browser.click("Compare with the previous attempt").check("changes").find("tr.added");
        browser.click("Before")
                .check("submission-counterexample")
                .click("Edit and resubmit")
                .find("#solution[data-ready]");
        assertThat(editorText()).isEqualTo(Programs.SUBTLY_WRONG);
        assertThat(submissions()).isEqualTo(3);
        assertThat(browser.script("return localStorage.length"))
                .as("drafts of submitted code")
                .isEqualTo(0L);
    }

    @Test
    void aTimeOutIsPlottedAndShownAsOverTheLimit() {
        openWorkspace()
                .fill("Your solution", Programs.QUADRATIC)
                .press("Submit")
                .find("#outcome svg[role=img]");
        assertThat(browser.text()).contains("Time limit exceeded", "over the limit", "doubling the input");
        browser.check("workspace-growth");
    }

    @Test
    void aCrashIsMarkedOnItsLineAndAllThatTheProgramSaidStaysText() {
        String said = "</pre><img src=x>&amp;";
        openWorkspace().fill("Your solution", """
                public class Main {
                    public static void main(String[] args) {
                        System.out.println("out %1$s");
                        System.err.println("err %1$s");
                        throw new IllegalStateException("thrown %1$s");
                    }
                }
                """.formatted(said));
        new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.ENTER)
                .keyUp(Keys.SHIFT)
                .keyUp(Keys.CONTROL)
                .perform();
        browser.awaitText("Run: Run-time error");
        assertThat(submissions()).isZero();
        assertThat(browser.text(".evidence")).contains("out " + said, "err " + said, "thrown " + said);

        browser.press("Submit");
        assertThat(browser.text(".explanation")).contains("out " + said, "err " + said, "thrown " + said, "Line 5");
        assertThat(browser.driver().findElements(By.cssSelector("main img"))).isEmpty();
        assertThat(browser.driver().findElements(By.className("line-note"))).hasSize(1);
        browser.check("workspace-crash");
    }

    @Test
    void aLongCounterexampleIsDescribedInWordsWithADownload() {
        openWorkspace().fill("Your solution", Programs.FIXED_TABLE).press("Submit");

        assertThat(browser.text(".described")).contains("the letter a, 1,");
        assertThat(browser.text()).contains("A reduced failing input", "Download the input", "Read the lesson");
    }

    @Test
    void copiesASampleAndRemembersTheChosenTheme() {
        openWorkspace().press("Copy the input of sample 1").awaitText("Copied");
        browser.press("Try your own input")
                .fill("Your input", "")
                .field("Your input")
                .sendKeys(Keys.CONTROL, "v");
        assertThat(browser.field("Your input").getDomProperty("value")).isEqualTo("aaaa\naa\n");

        browser.press("Light or dark").click("Problems").click("Manacher");
        assertThat(browser.text()).contains("Longest Palindrome").doesNotContain("Count Occurrences");
        assertThat(browser.find("html").getCssValue("color-scheme")).isEqualTo("dark");
    }

    /** Students' browsers hold drafts in this form, so no change of library or cipher may lose them. */
    @Test
    void opensADraftAsTheFirstReleaseStoredIt() {
        String key = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";
        String stored = "ZGVmZ2hpamtsbW5vcHFyc3R1dnd4eXp7 bFO3gh0QMX078CvJjbIRMC2WuSG3PylBD91H5lbi1w==";

        Object text = openWorkspace().script("""
                localStorage.setItem('old draft', arguments[1]);
                return import(new URL('draft.js', document.querySelector('script[src$="/workspace.js"]').src))
                  .then(({ Draft }) => new Draft('old draft', arguments[0]).read())
                  .finally(() => localStorage.removeItem('old draft'));""", key, stored);

        assertThat(text).isEqualTo("// 草稿 draft");
    }

    @Test
    void keepsADraftThroughASignOutWhereTheNextStudentCannotReadIt() {
        openWorkspace().find(".CodeMirror").click();
        new Actions(browser.driver()).sendKeys("// an idea").perform();
        browser.await("the typing", () -> editorText().contains("// an idea"));
        new Actions(browser.driver()).sendKeys(Keys.ESCAPE).perform();
        assertThat(browser.driver().switchTo().activeElement().getText()).isEqualTo("Submit");
        openWorkspace().awaitText("Draft restored");
        assertThat(editorText()).contains("// an idea");

        browser.click("Sign out");
        assertThat((String) browser.script("return Object.values(localStorage).join()"))
                .isNotEmpty()
                .doesNotContain("an idea");
        browser.withSession(web.site().accounts().sessions().open(web.user(Role.STUDENT)));
        browser.driver().navigate().back();
        browser.find("#solution[data-ready]");
        assertThat(editorText()).contains("public class Main").doesNotContain("// an idea");
        assertThat(browser.field("Your solution").getDomProperty("value")).doesNotContain("// an idea");

        // Not even when the stored draft is renamed to pass for their own.
        browser.script(
                "localStorage.setItem(document.getElementById('solution').dataset.draft, Object.values(localStorage)[0])");
        openWorkspace();
        assertThat(editorText()).doesNotContain("// an idea");

        browser.withSession(web.site().accounts().sessions().open(student));
        openWorkspace().awaitText("Draft restored");
        assertThat(editorText()).contains("// an idea");
    }

    @Test
    void opensADroppedFileAndRefusesAnInvalidInputInPlace() {
        openWorkspace().script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], 'Dropped.java'));
                document.querySelector('.CodeMirror-code')
                    .dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
                """, Programs.RIGHT);
        browser.awaitText("Opened Dropped.java");
        browser.press("Try your own input")
                .fill("Your input", "aB\na")
                .press("Run this input")
                .awaitText("not a valid input");
        assertThat(editorText()).isEqualTo(Programs.RIGHT);
    }

    @Test
    void aSolutionSentAfterTheSessionEndedIsSubmittedOnceSignedIn() {
        openWorkspace().fill("Your solution", Programs.BROKEN);
        web.site().accounts().passwords().set(student, "a long password");
        browser.click("Submit").fill("Username", student.username()).fill("Password", "a long password");
        assertThat(browser.driver().findElements(By.linkText("Sign in")))
                .as("links that would drop the solution")
                .isEmpty();
        browser.click("Sign in").check("resend").click("Send it now").awaitText("Compile error");
        assertThat(browser.text()).contains("int count = \"<b>many</b>\";");
        assertThat(browser.click("Edit and resubmit").text(".line-note")).contains("cannot be converted");
    }

    @Test
    void submitsAndShowsTheVerdictWithoutJavaScript() {
        browser.javaScript(false).open(PAGE).fill("Your solution", Programs.NO_OVERLAP);
        assertThat(browser.driver().getPageSource()).doesNotContain("CodeMirror-code");
        browser.press("Submit").awaitText("Wrong answer").awaitText("failing input");
    }
}
