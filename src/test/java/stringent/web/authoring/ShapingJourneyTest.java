package stringent.web.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.files;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import stringent.database.Eventually;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.web.Browser;

/** Coming by a shape in the browser: from a problem's tests, or from the examples beside the editor. */
class ShapingJourneyTest extends AsAnAuthor {
    private static final String CENTRE = "arguments[0].scrollIntoView({block: 'center'})";

    @Test
    void twoClicksGiveAnOldZipAShapeAndAReference() throws IOException {
        String second = ECHO.replace("next()", "nextLine().strip()");
        PackageFiles old = files(
                "problem.yaml", "name: Old echo\n",
                "problem_statement/problem.tex", "Print the word.",
                "data/secret/1.in", "ab \r\n",
                "data/secret/1.ans", "ab\r\n",
                "data/secret/2.in", "babba",
                "data/secret/2.ans", "babba",
                "submissions/accepted/Echo.java", ECHO,
                "submissions/accepted/Line.java", second);
        String base = author.upload("/authoring/imports", "archive", "oldecho.zip", zip(old))
                .location();

        Browser browser =
                site.browser(instructor).open(base).click("Propose a shape").awaitText("2 accepted solutions agree");
        assertThat(browser.field("Shape").getDomProperty("value")).contains("s: {letters: ab, length: 2..5}");
        assertThat(problem().shape()).isEmpty();
        assertThat(author.follow(author.post(base + "/proposal/adopt", "shape", ""))
                        .text())
                .contains("tried again first");
        browser.open(base + "/proposal").awaitText("2 accepted solutions agree");
        browser.check("authoring-proposal").click("Use this shape").awaitText("Ready to publish");

        assertThat(problem().shape()).isPresent();
        assertThat(problem().group("original").orElseThrow().points()).isEqualTo(100);
        assertThat(problem().group("original").orElseThrow().tests()).hasSize(2);
    }

    @Test
    void anExampleInsertsItselfAndASampleIsOfferedWithItsAnswer() {
        Browser browser = site.browser(instructor).open(start());
        // The save bar covers the bottom of the window, which is as far as the driver scrolls by itself.
        browser.script(CENTRE, browser.find("[aria-label='Insert: Queries']"));
        browser.press("Insert: Queries").script(CENTRE, browser.find("[aria-label='Insert: Queries']"));
        browser.press("Insert: Queries").awaitText("you are offered one that does");
        browser.find(".CodeMirror");
        browser.fill("Reference solution", ECHO).click("Save and verify");
        String answer = browser.text("#sample-offer [data-answer]");
        browser.script(CENTRE, browser.find("#transforming"));
        browser.press("Derive the input with a program")
                .check("authoring-sample")
                .click("Use this sample");

        assertThat(problem().files().text(Layout.SHAPE)).contains("1..200000").containsOnlyOnce("each: l r");
        assertThat(problem().samples()).singleElement().satisfies(sample -> {
            assertThat(sample.input().text()).startsWith(answer + "\n");
            assertThat(problem().shape().orElseThrow().read(sample.input().text()))
                    .isPresent();
        });
    }

    @Test
    void aTransformIsWrittenBesideTheShapeAndMakesTheOfferedSample() {
        String base = start();
        save(base, author.get(base), "transform", ECHO.replace(".next()", ".next().toUpperCase()"));
        save(base, author.get(base), "shape", """
                lines: [s: {letters: ab, length: 3}]
                transform: generators/Transform.java
                becomes: {lines: [t: {letters: AB, length: 3}]}
                """);
        Eventually.until(
                "the answer",
                () -> authoring.sampleAnswers().latest(draft()).orElseThrow().finished());

        author.post(base + "/sample");

        assertThat(problem().samples().get(0).input().text()).matches("[AB]{3}\n");
    }
}
