package stringent.web.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Eventually;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.web.Browser;
import stringent.web.Programs;
import stringent.web.TestSite;

/** Stepping through one's own program, with the real judge and browser. */
class StepperBrowserTest {
    private static final SourceFile MAIN = new SourceFile("Main.java", """
            import java.util.Scanner;

            public class Main {
                public static void main(String[] args) {
                    Scanner in = new Scanner(System.in);
                    String text = in.next(), pattern = in.next();
                    String note = "<img src=x>";
                    int[] border = Borders.build(pattern + "#" + text);
                    int count = 0;
                    for (int length : border) {
                        if (length == pattern.length()) count++;
                    }
                    System.out.println(count);
                }
            }
            """);

    private static final SourceFile BORDERS = new SourceFile("Borders.java", """
            class Borders {
                static int[] build(String s) {
                    int[] border = new int[s.length()];
                    int k = 0;
                    for (int i = 1; i < s.length(); i++) {
                        if (k > 0 && s.charAt(i) != s.charAt(k)) {
                            k = border[k - 1];
                        }
                        if (s.charAt(i) == s.charAt(k)) {
                            k++;
                        }
                        border[i] = k;
                    }
                    return border;
                }
            }
            """);

    private final TestSite web = TestSite.shared();
    private final User ada = web.user(Role.STUDENT);

    @Test
    void aStudentStepsThroughTheCounterexampleOfSeveralFilesByKeyboard() {
        web.site().problems().storeCatalogue().join();
        long id = web.site().practice().submit(ada, Programs.PROBLEM, new SourceSet(List.of(MAIN, BORDERS), List.of()));
        Eventually.until(
                "the explanation", () -> web.site().views().view(ada, id).settled());
        Browser browser = web.browser(ada).open("/submissions/" + id);
        browser.click("Step through my program").find(".stepper[data-ready]");

        assertThat(browser.text(".caption")).isEqualTo("Next is line 5 of Main.java, in the method main.");
        press(browser, Keys.ARROW_RIGHT, 3);
        assertThat(browser.text(".variables").replaceAll("\\s", "")).contains("<img␣src=x>");
        press(browser, Keys.ARROW_RIGHT, 1);
        assertThat(browser.text("tr[aria-current]")).contains("int[] border = new int[s.length()];");
        assertThat(browser.text(".callers")).isEqualTo("Called from main:8");

        press(browser, Keys.ARROW_RIGHT, 8);
        assertThat(browser.text("[aria-label=border] .written")).isEqualTo("1");
        assertThat(pointers(browser, "s")).containsExactly("i,k over 1");
        press(browser, Keys.ARROW_LEFT, 2);
        assertThat(pointers(browser, "s")).containsExactly("k over 0", "i over 1");

        assertThat(browser.script("return document.querySelector('.printed').textContent"))
                .isEqualTo("");
        browser.find("input[type=range]").sendKeys(Keys.END);
        assertThat(browser.text(".caption")).isEqualTo("The program has ended.");
        assertThat(browser.text(".printed"))
                .isEqualTo(web.site()
                        .views()
                        .view(ada, id)
                        .explanation()
                        .counterexample()
                        .actual()
                        .strip());

        browser.click("Go to the first wrong entry, on its own input").find(".stepper[data-ready]");
        assertThat(browser.text(".caption")).contains("line 12 of Borders.java", "border[3] gets 1, where 0 is right");
        press(browser, Keys.ARROW_LEFT, 4);
        browser.find("[data-wrong-entry]").sendKeys(Keys.ENTER);
        assertThat(browser.text("tr[aria-current]")).contains("border[i] = k;");
        press(browser, Keys.ARROW_RIGHT, 1);
        assertThat(browser.text("[aria-label=border] .different")).isEqualTo("1");
        browser.check("stepper");
    }

    @Test
    void aRunThatCrashesOpensInANewTabAndEndsOnItsLine() {
        web.site().problems().storeCatalogue().join();
        Browser browser = web.browser(ada).open("/problems/" + Programs.PROBLEM);
        browser.find("#solution[data-ready]");
        browser.fill("Your solution", """
                class Solution {
                    static class Node { Node next; char letter; }
                    static int[] seen = new int[1_000_000];
                    int countOccurrences(String text, String pattern) {
                        Node head = new Node();
                        int[][] table = new int[2][3];
                        for (int i = 0; ; i++) {
                            seen[i] = table[i % 2][1] = head.letter = text.charAt(i);
                        }
                    }
                }""").press("Run the samples").awaitText("Step through my program");
        String workspace = browser.driver().getWindowHandle();
        browser.press("Step through my program")
                .await("a new tab", () -> browser.driver().getWindowHandles().size() > 1);
        browser.driver().getWindowHandles().stream()
                .filter(tab -> !tab.equals(workspace))
                .forEach(tab -> browser.driver().switchTo().window(tab));
        try {
            browser.find(".stepper[data-ready]");
            browser.press("End");

            assertThat(browser.text(".caption")).contains("crashed with java.lang.StringIndexOutOfBoundsException");
            assertThat(browser.text("tr[aria-current]")).contains("text.charAt(i)");
            assertThat(browser.text(".variables")).contains("of 1,000,000", "head = Node", "next = null", "table[1]");
            browser.check("stepper-crash");
        } finally {
            browser.driver().close();
            browser.driver().switchTo().window(workspace);
        }
    }

    private static void press(Browser browser, Keys key, int times) {
        new Actions(browser.driver()).sendKeys(key.toString().repeat(times)).perform();
    }

    @SuppressWarnings("unchecked")
    private static List<String> pointers(Browser browser, String name) {
        return (List<String>) browser.script("""
                return [...document.querySelectorAll(`[aria-label=${arguments[0]}] .pointer`)]
                    .map(pointer => `${pointer.textContent} over ${pointer.style.gridColumnStart - 2}`)""", name);
    }
}
