package stringent.web.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import stringent.account.Role;
import stringent.lesson.Lesson;
import stringent.web.Browser;
import stringent.web.TestSite;
import stringent.web.Visitor;

class LessonPagesTest {
    private final TestSite site = TestSite.shared();

    @Test
    void aStudentStepsThroughTheirOwnInputByKeyboard() {
        Browser browser = site.browser(site.user(Role.STUDENT)).open("/lessons").check("lessons");
        browser.click("Knuth-Morris-Pratt")
                .fill("Text", "aaa")
                .fill("Pattern", "aa")
                .click("Draw this");
        browser.awaitText("Step 1 of");
        assertThat(entries(browser)).containsExactly("0", "");

        new Actions(browser.driver())
                .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT)
                .perform();
        browser.awaitText("Step 3 of");
        assertThat(entries(browser)).containsExactly("0", "1");
        assertThat(browser.text(".pseudocode [aria-current]")).contains("border[i] = k");

        browser.press("Search the text").press("Next").awaitText("k grows to 1");
        browser.find("input[type=range]").sendKeys(Keys.END);
        browser.awaitText("Found 2 occurrences");
        assertThat(entries(browser)).containsExactly("0", "1", "★", "★", "");

        browser.press("Play").awaitText("Pause").press("Pause");
        assertThat(browser.text()).doesNotContain("Found 2 occurrences", "Pause");
    }

    @ParameterizedTest
    @CsvSource({
        "kmp, 24",
        "z, 20",
        "manacher, 25",
        "rotation, 10",
        "aho-corasick, 22",
        "suffix-array, 34",
        "burrows-wheeler, 6",
        "edit-distance, 51"
    })
    void everyStepCanBeDrawn(String topic, int stepToInspect) {
        Browser browser = site.browser(site.user(Role.STUDENT)).open("/lessons/" + topic);
        browser.awaitText("Step 1 of").script("""
                const slider = document.querySelector('input[type=range]');
                const show = (step) => { slider.value = step; slider.dispatchEvent(new Event('input')); };
                for (let step = 1; step <= slider.max; step++) show(step);
                show(arguments[0]);""", stepToInspect);

        browser.awaitText("Step " + stepToInspect + " of").check("lesson-" + topic);
    }

    @ParameterizedTest
    @EnumSource
    void aLessonReadsWithoutJavaScriptAndItsExamplesOpen(Lesson lesson) {
        Visitor student = site.as(site.user(Role.STUDENT));
        String path = "/lessons/" + lesson.topic();
        Visitor.Reply page = student.get(path);

        assertThat(page.text())
                .contains("The idea", "The invariant", "The usual slips")
                .containsAnyOf("Why it is linear", "What it costs")
                .contains(lesson.trace(lesson.example()).get(3).caption());
        assertThat(Pattern.compile("href=\"(\\?[^\"]*)\"").matcher(page.body()).results())
                .hasSizeGreaterThan(2)
                .allSatisfy(link -> assertThat(
                                student.status(path + link.group(1).replace("&amp;", "&")))
                        .isEqualTo(200));
    }

    @Test
    void markupInTheInputStaysText() {
        Browser browser = site.browser(site.user(Role.STUDENT)).open("/lessons/z");
        browser.fill("Text", "\"><b>&amp;").click("Draw this").awaitText("Step 1 of");

        assertThat(browser.script("return [...document.querySelectorAll('.letter')].map(c => c.textContent).join('')"))
                .isEqualTo("\"><b>&amp;".repeat(2));
    }

    @Test
    void anInputTooLongToDrawIsKeptAndExplained() {
        Visitor student = site.as(site.user(Role.STUDENT));
        Visitor.Reply page = student.get("/lessons/manacher?text=" + "a".repeat(41));

        assertThat(page.status()).isEqualTo(422);
        assertThat(page.text()).contains("room for 40 letters", "The invariant");
        assertThat(page.input("text")).hasSize(41);
        assertThat(student.get("/lessons/sorting").status()).isEqualTo(404);
    }

    @Test
    void aReaderTypesABaseAndAModulusAndGetsACollision() {
        Browser browser = site.browser(site.user(Role.STUDENT)).open("/lessons").click("Hashing");
        browser.fill("Base", "31").fill("Modulus", "1L << 32").click("Find a collision");
        browser.awaitText("Step 1 of").find("input[type=range]").sendKeys(Keys.END);
        browser.awaitText("So the words differ").check("lesson-hashing");
        String[] words = browser.text(".collision > .words").split("\\s+");
        assertThat(words).hasSize(2).doesNotHaveDuplicates();
        assertThat(words[0].hashCode()).isEqualTo(words[1].hashCode());
        assertThat(browser.text(".collision strong")).isEqualTo(Integer.toUnsignedString(words[0].hashCode()));
    }

    @Test
    void aBadNumberIsKeptAndExplained() {
        Visitor.Reply page = site.as(site.user(Role.STUDENT)).get("/lessons/hashing?base=131&modulus=2%5E65");
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.text()).contains("The modulus must be at most 2^64", "Why a random base works");
        assertThat(page.input("modulus")).isEqualTo("2^65");
    }

    @Test
    void authorsCanLookUpTheLibrary() {
        Browser browser = site.browser(site.user(Role.INSTRUCTOR)).open("/authoring/library");

        assertThat(browser.check("library").text()).contains("prefixFunction(String s)", "[0, 1, 0, 1, 2]");
    }

    @SuppressWarnings("unchecked")
    private static List<String> entries(Browser browser) {
        return (List<String>) browser.script("return [...document.querySelectorAll('.entry')].map(c => c.textContent)");
    }
}
