package stringent.web.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.files;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import stringent.problem.PackageFiles;
import stringent.web.Visitor.Reply;

class ImportPagesTest extends AsAnAuthor {
    @Test
    void testsThatNothingCouldMakeAgainAreNotOfferedToBeGeneratedAfresh() throws IOException {
        PackageFiles foreign = files("data/secret/generated/1.in", "a\n", "data/secret/generated/1.ans", "a\n");

        String base = author.upload("/authoring/imports", "archive", "foreign.zip", zip(foreign))
                .location();

        assertThat(author.get(base + "/tests").text()).contains("1 test").doesNotContain("afresh");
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
    void plainTestsAreSplitOnRequestAndWhatIsLeftOverIsNamed() throws IOException {
        PackageFiles heap = files("add/1.in", "a", "add/1.out", "a", "mul/1.in", "a", "mul/1.out", "b", "7.in", "");

        Reply reply = author.upload("/authoring/imports", "archive", "day.zip", zip(heap), "split", "on");

        assertThat(reply.text()).contains("Open add", "Open mul", "were not read: 7.in");
    }

    @Test
    void aRefusedArchiveLeavesNoDraft() {
        Reply reply = author.upload("/authoring/imports", "archive", "tests.rar", "Rar!".getBytes(UTF_8));

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.text()).contains("not a zip archive");
        assertThat(authoring.drafts().of(instructor)).isEmpty();
    }
}
