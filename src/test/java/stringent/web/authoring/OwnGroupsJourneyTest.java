package stringent.web.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.files;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.authoring.groups.GroupTerms;
import stringent.problem.GeneratorCall;
import stringent.problem.Group;
import stringent.problem.PackageFiles;
import stringent.web.Browser;

/** A problem without a shape, from loose tests to practice and an assignment's picker. */
class OwnGroupsJourneyTest extends AsAnAuthor {
    private static final String GENERATOR =
            "class Runs { public static void main(String[] a) { System.out.println(a[0].repeat(Integer.parseInt(a[1]))); } }";

    @Test
    void anAuthorGroupsTestsAndOpensTheProblemToACourse() throws IOException {
        PackageFiles tests =
                files("1.in", "a\n", "1.out", "a\n", "2.in", "b\n", "2.out", "b\n", "Reference.java", ECHO);
        String base = author.upload("/authoring/imports", "archive", "parrot.zip", zip(tests))
                .location();
        author.post(base + "/programs", "role", "GENERATOR", "name", "Runs", "source", GENERATOR);
        User student = site.user(Role.STUDENT);
        String course = "/courses/"
                + Assigning.course(site, instructor, student).course().id();

        Browser browser = site.browser(instructor).open(base + "/tests");
        browser.fill("Generators and arguments", "Runs {a,b} {1..2}").click("Add the generated tests");
        browser.find("[value='secret/runs-a-1']").click();
        browser.click("Remove the ticked tests");
        browser.script("document.querySelectorAll('[name=generated]').forEach(box => box.click())");
        browser.fill("Move the ticked tests to", "runs").click("Move");
        browser.find("[name='needs.runs'][value=secret]").click();
        browser.fill("Points for secret", "30").fill("Points for runs", "70").click("Save the groups");
        browser.check("authoring-groups");

        Group runs = problem().group("runs").orElseThrow();
        assertThat(runs.generatorCalls())
                .extracting(GeneratorCall::name)
                .containsExactly("runs-a-2", "runs-b-1", "runs-b-2");
        assertThat(GroupTerms.of(runs)).isEqualTo(new GroupTerms("runs", 70, false, List.of("secret"), false));

        verify(base);
        author.post(base + "/publish");
        assertThat(site.as(student).status("/problems/parrot")).isEqualTo(404);
        browser.open(base + "/settings").click("Open to this course").check("authoring-practice");
        assertThat(site.as(student).get(course).body()).contains("/problems/parrot");
        assertThat(site.as(student).status("/problems/parrot")).isEqualTo(200);
        browser.click("Close to this course");
        assertThat(site.as(student).status("/problems/parrot")).isEqualTo(404);

        browser.open(course + "/assignments/new").press("Find problem B").fill("Search", "KMP  count-occurrences");
        assertThat(browser.text(".picker-list")).contains("Count Occurrences").doesNotContain("parrot");
        browser.await("the preview", () -> browser.text(".picker-preview").contains("Count Occurrences"));
        browser.check("assignment-picker").press("Choose this problem");
        assertThat(browser.field("Problem B").getDomProperty("value")).isEqualTo("count-occurrences");

        User other = site.user(Role.INSTRUCTOR);
        long otherCourse = Assigning.course(site, other, student).course().id();
        assertThat(site.as(other).status("/courses/" + otherCourse + "/problems/parrot"))
                .isEqualTo(404);
    }
}
