package stringent.web.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.problem.TestPackages.ECHO;

import java.time.Duration;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.language.java.project.Projects;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.Problem;
import stringent.problem.StoredTest;
import stringent.shape.Shape;
import stringent.web.Visitor.Reply;

class EditingPagesTest extends AsAnAuthor {
    @Test
    void aForkHasEverythingOfItsOriginal() {
        String base =
                author.post("/authoring/forks", "problem", "longest-palindrome").location();

        assertThat(draft().name()).matches("longest-palindrome-\\d+");
        assertThat(problem().checker()).isPresent();
        assertThat(author.get(base + "/programs").text()).contains("The checker", "The reference", "Starter code");
    }

    @Test
    void thePreviewIsSanitised() {
        String preview = author.post(
                        start() + "/preview/statement", "text", "[a](javascript:x) $n^2$ <script>x</script>")
                .body();

        assertThat(preview).doesNotContain("<script", "javascript:").contains("&lt;script", "class=\"math\"");
    }

    @Test
    void aShapesPreviewNamesTheSampleThatNoLongerFits() {
        Reply preview = author.post(start() + "/preview/shape", "text", "lines:\n  - s: {letters: x-z, length: 1..9}");

        assertThat(preview.text()).contains("The sample 1.in does not fit", "Example inputs");
    }

    @Test
    void theSecondOfTwoEditsIsKeptUntilSomeoneChooses() {
        String base = start();
        Reply opened = author.get(base);
        save(base, opened, "statement", "First");

        Reply conflict = author.follow(save(base, opened, "statement", "Second"));

        assertThat(conflict.text()).contains("Two edits of", "First", "Second");
        assertThat(author.get(base + "/tests").text()).contains("met someone else's");
        assertThat(problem().statement().markdown()).isEqualTo("First\n");
        long id = authoring.edits().conflicts(draft()).get(0).id();
        author.post(base + "/conflicts/" + id, "text", "First and second", "text-base", conflict.input("text-base"));
        assertThat(problem().statement().markdown()).isEqualTo("First and second\n");
        assertThat(authoring.edits().conflicts(draft())).isEmpty();
    }

    @Test
    void textTypedAfterTheSessionEndedIsSavedOnSigningIn() {
        String base = start();
        Reply opened = author.get(base);

        Reply held = site.visitor().post(base, fieldsOf(opened, "statement", "Typed at length"));
        assertThat(held.status()).isEqualTo(401);
        author.post(base, "_held", held.input("heldForm"));

        assertThat(problem().statement().markdown()).isEqualTo("Typed at length\n");
        assertThat(problem().reference()).isPresent();
    }

    @Test
    void settingsChangeOnlyWhatWasTypedOver() {
        String base = start();
        author.post(base + "/settings", "seconds", "0,5", "was.seconds", "2", "topic", "KMP", "points.small", "130");
        author.post(base + "/settings", "seconds", "2", "was.seconds", "2", "title", "A: b");

        assertThat(problem().limits().cpu()).isEqualTo(Duration.ofMillis(500));
        assertThat(problem().topic()).hasValue("kmp");
        assertThat(draft().title()).isEqualTo("A: b");
        assertThat(problem().groups()).extracting(Group::points).containsExactly(0.0, 65.0, 15.0, 20.0);
    }

    @Test
    void aMemoryLimitTooLowForAJvmIsRefusedWhenSaved() {
        Reply refused = author.post(start() + "/settings", "memory", "8");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).contains("a JVM cannot run in less");
        assertThat(refused.input("memory")).isEqualTo("8");
        assertThat(problem().limits().memoryBytes()).isEqualTo(512L << 20);
    }

    @Test
    void testsAndProgramsGoWhereThePackageWantsThem() {
        String base = start();
        author.post(base + "/tests", "group", "sample", "input", "aa \r\n\r\n", "description", "Two letters.");
        author.upload(
                base + "/tests",
                "input-file",
                "t.in",
                "\uFEFFab\r\n".getBytes(UTF_8),
                "group",
                "adversarial",
                "answer",
                "0");
        author.upload(base + "/programs", "file", "Runs.java", ECHO.getBytes(UTF_8), "role", "GENERATOR");
        author.post(base + "/generator-calls", "call-group", "typical", "command", "Runs 5");
        author.post(base + "/programs", "role", "STARTER", "name", "Main", "source", "class Main {}");
        author.post(base + "/remove", "path", "data/sample/1.in");

        Problem problem = problem();
        assertThat(problem.groups().stream().flatMap(group -> group.tests().stream()))
                .extracting(
                        StoredTest::path,
                        test -> new String(test.input().bytes(), UTF_8),
                        test -> test.answer().isPresent())
                .containsExactly(
                        tuple("data/sample/2.in", "aa\n", false),
                        tuple("data/secret/adversarial/by-hand.in", "ab\n", true));
        assertThat(problem.group("typical").orElseThrow().generatorCalls()).hasSize(1);
        assertThat(problem.starterCode()).hasValue("class Main {}");
        assertThat(author.post(base + "/generator-calls", "call-group", "typical", "command", "Gone")
                        .text())
                .contains("there is no generator");
    }

    @Test
    void aGeneratorsTestIsRemovedAndItsGeneratorStays() {
        String base = start();
        author.upload(base + "/programs", "file", "Runs.java", ECHO.getBytes(UTF_8), "role", "GENERATOR");
        author.post(base + "/generator-calls", "call-group", "typical", "command", "Runs 5");
        author.post(base + "/generator-calls", "call-group", "typical", "command", "Runs 6");

        for (int left = 1; left >= 0; left--) {
            Reply page = author.get(base + "/tests");
            author.post(
                    base + "/generator-calls/remove",
                    "from-group",
                    page.input("from-group"),
                    "call",
                    page.input("call"));

            assertThat(problem().group("typical").orElseThrow().generatorCalls())
                    .hasSize(left);
        }
        assertThat(problem().files().under("generators").names()).containsExactly("Runs.java");
    }

    @Test
    void everyExampleOfTheShapesHelpIsAccepted() {
        List<Element> examples = Jsoup.parse(author.get(start()).body()).select(".shape-help pre");

        assertThat(examples).hasSizeGreaterThan(10).allSatisfy(example -> {
            Shape shape = Shape.parse("generator: 2\n" + example.wholeText(), "help");
            assertThat(shape.examples())
                    .isNotEmpty()
                    .allMatch(input -> shape.read(input).isPresent());
        });
    }

    @Test
    void aSampleThatIsEditedLosesTheSpacesThatItsBoxHides() {
        String editor = start() + "/file?path=data/sample/1.in";

        save(editor, author.get(editor), "text", "abab \r\n\r\n");

        assertThat(problem().samples().get(0).input().bytes()).isEqualTo("abab\n".getBytes(UTF_8));
    }

    @Test
    void writtenOutTestsCanBeGeneratedAfresh() {
        String base = start();
        author.upload(
                base + "/files", "file", "001.in", "a".getBytes(UTF_8), "folder", "data/secret/1-small/generated");
        assertThat(problem().group("small").orElseThrow().generated()).isFalse();
        assertThat(author.get(base + "/tests").body()).contains("value=\"data/secret/1-small/generated\"");

        author.upload(base + "/programs", "file", "Runs.java", ECHO.getBytes(UTF_8), "role", "GENERATOR");
        assertThat(author.post(base + "/generator-calls", "call-group", "small", "command", "Runs")
                        .text())
                .contains("No generator runs for small");

        author.post(base + "/remove", "path", "data/secret/1-small/generated");

        assertThat(problem().group("small").orElseThrow().generated()).isTrue();
    }

    @Test
    void aSubmissionToAnothersProblemGoesToOneFork() {
        long id = site.api(instructor)
                .send("/api/v1/problems/borders/submissions", "text/plain", ECHO.getBytes(UTF_8))
                .json()
                .get("id")
                .asLong();

        author.post("/authoring/submissions/" + id + "/solution");
        author.post("/authoring/submissions/" + id + "/solution");

        assertThat(draft().name()).startsWith("borders-");
        assertThat(problem().files().under("submissions/rejected").names())
                .containsOnlyOnce("Submission" + id + ".java")
                .noneMatch(name -> name.contains("_2"));
        assertThat(site.as(site.user(Role.INSTRUCTOR))
                        .post("/authoring/submissions/" + id + "/solution")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aSubmissionOfSeveralFilesBecomesAFolder() {
        long id = site.api(instructor)
                .send(
                        "/api/v1/problems/borders/submissions",
                        "application/zip",
                        Projects.zip(Projects.maven(Projects.COUNTER)))
                .json()
                .get("id")
                .asLong();

        author.post("/authoring/submissions/" + id + "/solution");

        assertThat(problem().solutions())
                .filteredOn(solution -> solution.sources().path().equals("submissions/rejected/Submission" + id))
                .flatExtracting(solution -> solution.sources().files().names())
                .containsExactly("hw/App.java", "hw/text/Counter.java");
    }

    @Test
    void theOtherPagesMeetTheSitesStandards() {
        String base = start();
        Reply opened = author.get(base);
        save(base, opened, "statement", "First");
        String conflict = save(base, opened, "statement", "Second").location();

        var browser = site.browser(instructor).open("/authoring").check("authoring-home");
        browser.open(conflict).check("authoring-conflict").click("Save the second edit");
        for (String tab : List.of("settings", "files")) {
            browser.open(base + "/" + tab).check("authoring-" + tab);
        }
        assertThat(problem().files().text(Layout.STATEMENT)).isEqualTo("Second\n");
    }
}
