package stringent.web.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.account.Role;
import stringent.account.User;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Draft;
import stringent.database.Eventually;
import stringent.exchange.Packages;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.StoredTest;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

class AuthoringPagesTest {
    private final TestSite site = TestSite.shared();
    private final Authoring authoring = site.site().authoring();
    private final User instructor = site.user(Role.INSTRUCTOR);
    private final Visitor author = site.as(instructor);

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
    void testsThatNothingCouldMakeAgainAreNotOfferedToBeGeneratedAfresh() throws IOException {
        PackageFiles foreign = files("data/secret/generated/1.in", "a\n", "data/secret/generated/1.ans", "a\n");

        String base = author.upload("/authoring/imports", "archive", "foreign.zip", zip(foreign))
                .location();

        assertThat(author.get(base + "/tests").text()).contains("1 stored test").doesNotContain("afresh");
    }

    @Test
    void aFigureIsServedAndNoNameLeadsOutOfTheDraft() {
        String base = start();
        author.upload(base + "/files", "file", "a.png", new byte[] {1, 0, 0, 2}, "folder", "statement");

        assertThat(author.get(base + "/figures?name=a.png").bytes()).containsExactly(1, 0, 0, 2);
        assertThat(author.upload(base + "/files", "file", "a", new byte[] {1}, "folder", "../x")
                        .text())
                .contains("leads out of the package");
    }

    @Test
    void figuresAndAttachmentsAreServedWhateverTheirNames() throws IOException {
        List<String> names = List.of("100%.png", "saved%20so.png", "a b.png", "a+b&c;d.png", "#1.png", "图.png");
        String statement = "![](100%.png) ![](100%25.png) ![](saved%20so.png) ![](a%20b.png) ![](<a b.png>)"
                + " ![](a+b&c;d.png) ![](%231.png) ![](图.png)";
        PackageFiles archive = files("1.in", "a\n", "1.out", "a\n", "Reference.java", ECHO);
        String base = author.upload("/authoring/imports", "archive", "odd.zip", zip(archive))
                .location();
        save(base, author.get(base), "statement", statement);
        for (String name : names) {
            author.upload(base + "/files", "file", name, name.getBytes(UTF_8), "folder", "statement");
        }
        author.upload(base + "/files", "file", "5% + more.txt", "more".getBytes(UTF_8), "folder", "attachments");
        verify(base);
        author.post(base + "/publish");
        List<String> figures = List.of(
                "100%.png", "100%.png", "saved%20so.png", "a b.png", "a b.png", "a+b&c;d.png", "#1.png", "图.png");

        assertThat(filesLinkedFrom(base)).isEqualTo(figures);
        assertThat(filesLinkedFrom("/problems/" + draft().name()))
                .startsWith(figures.toArray(String[]::new))
                .endsWith("more");
        assertThat(author.get(base + "/figures?name=5%25+%2B+more.txt").body()).isEqualTo("more");
        assertThat(author.status(base + "/figures?name=5%25.png")).isEqualTo(404);
    }

    @Test
    void anUploadSaysWhenItsEncodingWasGuessed() {
        String base = start();
        String text = "Найдите самую длинную грань строки.";

        Reply guessed = author.upload(
                base + "/files",
                "file",
                "problem.en.md",
                text.getBytes(Charset.forName("windows-1251")),
                "folder",
                "statement");
        assertThat(author.follow(guessed).text()).contains("is not UTF-8, and was read as windows-1251");

        Reply sure =
                author.upload(base + "/files", "file", "problem.en.md", text.getBytes(UTF_8), "folder", "statement");
        assertThat(author.follow(sure).text()).contains("Stored").doesNotContain("UTF-8");
    }

    @Test
    void anArchiveBecomesADraftForEachProblemThatCanBeRead() throws IOException {
        PackageFiles archive = files(
                "1/problem.yaml",
                "title: Usable",
                "1/testdata/1.in",
                "a",
                "1/testdata/1.out",
                "a",
                "2/problem.yaml",
                "title: Talks",
                "2/testdata/config.yaml",
                "type: interactive");

        Reply reply = author.upload("/authoring/imports", "archive", "export.zip", zip(archive));

        assertThat(reply.text())
                .contains("Imported from a Hydro archive. Open Usable", "its Hydro type is interactive")
                .doesNotContain("None yet");
        assertThat(author.get(DraftPages.path(draft())).text()).contains("Notes from the import", "compares tokens");
    }

    @Test
    void theListOfImportsSaysWhichDraftsCannotBeJudgedYet() throws IOException {
        PackageFiles archive = files(
                "1/problem.yaml",
                "title: Checked",
                "1/testdata/config.yaml",
                "checker_type: testlib",
                "1/testdata/1.in",
                "a",
                "1/testdata/1.out",
                "a",
                "2/problem.xml",
                "");

        Reply reply = author.upload("/authoring/imports", "archive", "export.zip", zip(archive));

        assertThat(reply.text())
                .contains("is not written in Java", "Open Checked", "Polygon")
                .doesNotContain("Imported from");
    }

    @Test
    void aRefusedArchiveLeavesNoDraft() {
        Reply reply = author.upload("/authoring/imports", "archive", "tests.rar", "Rar!".getBytes(UTF_8));

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.text()).contains("not a zip archive");
        assertThat(authoring.drafts().of(instructor)).isEmpty();
    }

    @Test
    void aFailedVerificationShowsTheInputAndKeepsTheDraft() {
        String base = start();
        save(
                base,
                author.get(base),
                "reference",
                "class R { public static void main(String[] a) { throw new Error(\"broken\"); } }");
        String before = draft().filesHash();

        Reply page = verify(base);

        assertThat(page.text()).contains("Not verified", "broken", "abaab").doesNotContain("Ready to publish");
        assertThat(draft().filesHash()).isEqualTo(before);
        assertThat(author.post(base + "/publish").status()).isEqualTo(422);
    }

    @Test
    void publishingOffersARejudgeAndChangesNoAssignment(@TempDir Path folder) throws IOException {
        PackageFiles tests = files("1.in", "a\n", "1.out", "a\n", "Reference.java", ECHO);
        String base = author.upload("/authoring/imports", "archive", "echo.zip", zip(tests))
                .location();
        assertThat(verify(base).text()).contains("Ready to publish", "cross-check");
        author.post(base + "/publish");
        User student = site.user(Role.STUDENT);
        long task = Assigning.assign(site, instructor, student, draft().name());

        author.post(base + "/tests", "group", "secret", "input", "b");
        verify(base);
        Reply versions = author.follow(author.post(base + "/publish"));

        assertThat(versions.text()).contains("Version 2 is published", "is still judged by version 1");
        assertThat(versions.body()).contains("/rejudges/new?task=" + task);
        assertThat(site.site()
                        .versions()
                        .get(site.site()
                                .teaching()
                                .tasks()
                                .open(student, task)
                                .task()
                                .versionId())
                        .number())
                .isOne();
        assertThat(site.as(student).status("/problems/" + draft().name())).isEqualTo(404);
        assertThat(author.get(base + "/compare?from=1&to=2").text()).contains("data/secret/by-hand.in added");

        author.post(base + "/versions/2/export");
        Eventually.until("the export", () -> author.status(base + "/versions/2/export") == 200);
        Path zip = Files.write(
                folder.resolve("echo.zip"),
                author.get(base + "/versions/2/export").bytes());
        assertThat(Packages.open(zip.toString(), note -> {}).files().text("data/secret/by-hand.ans"))
                .isEqualTo("b\n");

        author.post(base + "/versions/1/restore");
        assertThat(problem().group("secret").orElseThrow().tests()).hasSize(1);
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

    private String start() {
        return author.post("/authoring/drafts", "title", "Draft of " + instructor.username(), "template", "one-string")
                .location();
    }

    private List<String> filesLinkedFrom(String page) {
        return Pattern.compile("(?:src|href)=\"([^\"]*\\?name=[^\"]*)")
                .matcher(author.get(page).body())
                .results()
                .map(link -> author.get(link.group(1)).body())
                .toList();
    }

    private Reply save(String base, Reply opened, String field, String text) {
        return author.post(base, fieldsOf(opened, field, text));
    }

    private static String[] fieldsOf(Reply opened, String field, String text) {
        return new String[] {field, text, field + "-base", opened.input(field + "-base")};
    }

    private Reply verify(String base) {
        author.post(base + "/verification");
        Eventually.until(
                "the verification",
                () -> authoring.verifications().latest(draft()).orElseThrow().isFinished());
        return author.get(base + "/verification");
    }

    private Draft draft() {
        List<Draft> drafts = authoring.drafts().of(instructor);
        assertThat(drafts).hasSize(1);
        return drafts.get(0);
    }

    private Problem problem() {
        return authoring.drafts().load(draft());
    }

    private static byte[] zip(PackageFiles files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        files.writeZip(bytes, "");
        return bytes.toByteArray();
    }
}
