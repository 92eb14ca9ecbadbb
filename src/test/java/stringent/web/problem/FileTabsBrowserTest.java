package stringent.web.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import stringent.account.Role;
import stringent.account.User;
import stringent.language.java.project.Projects;
import stringent.submission.SubmissionFilter;
import stringent.web.Browser;
import stringent.web.Programs;
import stringent.web.TestSite;

class FileTabsBrowserTest {
    private final TestSite web = TestSite.shared();
    private final User student = web.user(Role.STUDENT);
    private final Browser browser = web.browser(student);

    @TempDir
    Path folder;

    private Browser openWorkspace() {
        browser.open("/problems/" + Programs.PROBLEM).find("#solution[data-ready]");
        return browser;
    }

    private List<String> tabs() {
        return browser.driver().findElements(By.cssSelector("#file-tabs [role=tab]")).stream()
                .map(WebElement::getText)
                .toList();
    }

    private String shownTab() {
        return browser.text("#file-tabs [aria-selected=true]");
    }

    private String editorText() {
        return (String) browser.script("return document.querySelector('.CodeMirror').CodeMirror.getValue()");
    }

    private void type(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    @Test
    void aProjectsZipOpensInTabsAndAnErrorLeadsToItsFile() throws IOException {
        Path zip = Files.write(folder.resolve("kmp.zip"), Projects.zip(Projects.maven(Projects.BROKEN_COUNTER)));
        openWorkspace().fill("Upload files", zip.toString()).awaitText("Opened 2 files");
        assertThat(tabs()).containsExactly("App.java", "text/Counter.java");
        assertThat(browser.text("#left-out")).contains("Tests: kmp/src/test/java/CounterTest.java");

        assertThat(browser.press("Submit").text(".line-note")).contains("cannot find symbol");
        assertThat(shownTab()).isEqualTo("text/Counter.java");
        browser.check("workspace-files").press("App.java").press("text/Counter.java, line 7");
        assertThat(editorText()).isEqualTo(Projects.BROKEN_COUNTER);

        browser.fill("Your solution", Projects.COUNTER).press("Submit").awaitText("100 of 100");
        browser.click("Compare with the previous attempt")
                .check("changes-files")
                .click("After");
        assertThat(browser.check("submission-files").text()).contains("Build output: kmp/target/");
        browser.click("Edit and resubmit").find("#solution[data-ready]");
        assertThat(tabs()).containsExactly("App.java", "text/Counter.java");
    }

    @Test
    void filesAreAddedRenamedAndRemovedByKeyboardAndKeptInTheDraft() {
        openWorkspace().press("Add a file");
        type("Main", Keys.ENTER);
        browser.awaitText("There is already a file Main.java")
                .fill("File name", "Kmp")
                .check("workspace-naming");
        type(Keys.ENTER, "// mine", Keys.ENTER);
        browser.await("the typing", () -> editorText().contains("// mine"));
        assertThat(editorText()).contains("public class Kmp");

        browser.press("Main.java");
        type(Keys.ARROW_RIGHT, Keys.F2, "Table", Keys.ENTER);
        assertThat(tabs()).containsExactly("Main.java", "Table.java");
        type(Keys.DELETE);
        assertThat(tabs()).containsExactly("Main.java");
        browser.press("Undo");

        openWorkspace().awaitText("Draft restored").press("Table.java");
        assertThat(editorText()).contains("// mine");
        assertThat(web.site().submissions().count(SubmissionFilter.ALL.byUser(student.id())))
                .isZero();
    }

    private void addFile(String name) {
        browser.press("Add a file").fill("File name", name).press("OK");
        browser.fill("Your solution", "class " + name + " {} // typed");
    }

    private void openThreeTabs() {
        openWorkspace().find("#style-switch:not([hidden])");
        browser.fill("Your solution", "class Solution {} // typed");
        addFile("A");
        addFile("B");
    }

    private void assertTheThreeTabsStand() {
        assertThat(tabs()).containsExactly("Solution.java", "A.java", "B.java");
        for (String tab : tabs()) {
            browser.press(tab);
            assertThat(editorText()).isEqualTo("class " + tab.replace(".java", "") + " {} // typed");
        }
    }

    @Test
    void undoGoesBackStepByStepAndRedoReturnsToWhatWasTypedSince() {
        openThreeTabs();
        browser.press("Remove")
                .press("Remove")
                .press("Undo")
                .check("workspace-undo")
                .press("Undo");
        assertTheThreeTabsStand();

        browser.press("Start over").fill("Your solution", "// a second try").press("Undo");
        assertTheThreeTabsStand();
        browser.press("Remove").press("Redo");
        assertThat(editorText()).isEqualTo("// a second try");

        browser.press("Undo").press("Undo");
        openWorkspace();
        assertTheThreeTabsStand();
    }

    @Test
    void undoOutlastsASwitchAndAnUploadAndTheSwitchOutlastsAnUndo() throws IOException {
        openThreeTabs();
        Path zip = Files.write(folder.resolve("kmp.zip"), Projects.zip(Projects.maven(Projects.COUNTER)));
        browser.press("Start over").press("Whole program");
        browser.fill("Upload files", zip.toString()).awaitText("Opened 2 files");
        browser.press("Undo").press("Undo").press("Undo");
        assertTheThreeTabsStand();

        browser.press("Whole program").fill("Your solution", Programs.RIGHT).press("Undo");
        openWorkspace().find("#style-switch:not([hidden])");
        assertTheThreeTabsStand();
        browser.press("Whole program");
        assertThat(editorText()).isEqualTo(Programs.RIGHT);
    }

    @Test
    void aMainBesideASolutionMakesAWholeProgramOnlyIfItReadsTheInput() {
        String main = "class Main { public static void main(String[] a) { %s } }";
        openThreeTabs();
        browser.fill("Your solution", main.formatted("System.out.println(\"Hello System.in\");"));
        assertThat(browser.text("#style-switch [aria-pressed=true]")).isEqualTo("Function");
        browser.fill("Your solution", main.formatted("new Scanner(System.in);"));
        assertThat(browser.text("#style-switch [aria-pressed=true]")).isEqualTo("Whole program");
    }

    @Test
    void aFolderReplacesTheTabsAndALooseFileJoinsThem() throws IOException {
        Projects.write(folder, Projects.maven(Projects.BROKEN_COUNTER));
        openWorkspace()
                .fill("Upload a folder", folder.resolve("kmp").toString())
                .awaitText("Opened 2 files");
        assertThat(browser.text("#left-out")).contains("kmp/.idea/", "kmp/target/");

        Projects.write(folder, "Counter.java", Projects.COUNTER);
        browser.fill("Upload files", folder.resolve("Counter.java").toString()).awaitText("Opened Counter.java");
        assertThat(tabs()).containsExactly("App.java", "text/Counter.java");
        browser.press("Run the samples").awaitText("The run went well");
    }

    @Test
    void aFolderCanBeDropped() throws IOException {
        Projects.write(folder, Projects.maven(Projects.COUNTER));
        Map<String, Object> dragged = Map.of(
                "items", List.of(), "files", List.of(folder.resolve("kmp").toString()), "dragOperationsMask", 1);
        openWorkspace();
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            browser.driver()
                    .executeCdpCommand(
                            "Input.dispatchDragEvent", Map.of("type", type, "x", 200, "y", 300, "data", dragged));
        }
        browser.awaitText("Opened 2 files");
        assertThat(browser.text("#left-out")).contains("kmp/.idea/", "CounterTest.java");
    }

    @Test
    void aRefusedZipLeavesTheEditorAloneAndCostsNoAttempt() throws IOException {
        Path zip = Files.write(folder.resolve("bad.zip"), Projects.zip("../App.java", Projects.APP));
        openWorkspace().fill("Your solution", Programs.RIGHT).fill("Upload files", zip.toString());
        browser.awaitText("bad.zip will be sent").press("Submit");
        assertThat(browser.text("#outcome .bad")).contains("leads out of the zip");
        assertThat(editorText()).isEqualTo(Programs.RIGHT);
        assertThat(web.site().submissions().count(SubmissionFilter.ALL.byUser(student.id())))
                .isZero();
    }

    @Test
    void everyTabOutlastsASignIn() throws IOException {
        Projects.write(folder, "App.java", Projects.APP, "Counter.java", Projects.COUNTER);
        openWorkspace()
                .fill("Upload files", folder.resolve("App.java") + "\n" + folder.resolve("Counter.java"))
                .awaitText("Opened 2 files");
        web.site().accounts().passwords().set(student, "a long password");
        browser.click("Submit").fill("Username", student.username()).fill("Password", "a long password");
        browser.click("Sign in").click("Send it now").awaitText("100 of 100");
    }
}
