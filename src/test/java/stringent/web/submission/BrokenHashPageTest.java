package stringent.web.submission;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.explain.weakness.HashingPrograms;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.web.Browser;
import stringent.web.TestSite;

class BrokenHashPageTest {
    private final TestSite site = TestSite.shared();

    @Test
    void anAcceptedStudentSeesTheCollisionAndFindsItAgainInTheLesson() {
        User student = site.user(Role.STUDENT);
        SourceSet sources = SourceSet.of(new SourceFile("Main.java", HashingPrograms.BORDERS));
        String path = "/submissions/" + site.site().practice().submit(student, "borders", sources);

        Browser browser = site.browser(student).open(path).awaitText("Your hash can be broken");
        assertThat(browser.check("broken-hash").text()).contains("Accepted", "base 131", "Line 13");
        String input = site.as(student).get(path + "/counterexample").body().strip();

        browser.click("Break it in the lesson").awaitText("Step 1 of");
        assertThat(browser.text(".collision > .words").replaceAll("\\s", "")).isEqualTo(input);
    }
}
