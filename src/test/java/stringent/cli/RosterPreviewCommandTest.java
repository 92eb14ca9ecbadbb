package stringent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterPreviewCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int preview(String content, String option) throws IOException {
        Path file = Files.writeString(folder.resolve("class.csv"), content);
        return Main.run(new PrintWriter(out), new PrintWriter(err), "roster", "preview", file.toString(), option);
    }

    @Test
    void printsALinePerPersonAndRemarksApart() throws IOException {
        assertThat(preview("login,name,email\nada,Ada,a@example.edu\nAda,Ada,", "--json"))
                .isZero();
        assertThat(out.toString()).isEqualTo("""
                {"username":"ada","name":"Ada","email":"a@example.edu","id":"","section":""}
                """);
        assertThat(err.toString()).isEqualTo("Row 3 left out: \"ada\" is already in row 2.\n");
    }

    @Test
    void namesTheRowsAndColumnsThatItDidNotUse() throws IOException {
        assertThat(preview("Autumn\nemail,Q1,Q2\na@example.edu,9,8", "--json")).isZero();
        assertThat(err.toString()).isEqualTo("""
                Row 1 left out: "Autumn" stands above the list.
                Columns not used: "Q1", "Q2".
                """);
        assertThat(preview("student id,name\n2.02E+11,Ada", "--json")).isEqualTo(2);
        assertThat(err.toString()).contains("Nobody could be read");
    }

    @Test
    void stopsAtAnAmbiguityAndNamesTheOptionThatSettlesIt() throws IOException {
        String twoAddresses = "name,school,home\nAda,a@example.edu,a@example.org";
        assertThat(preview(twoAddresses, "--json")).isEqualTo(2);
        assertThat(err.toString()).contains("--use email=3");
        assertThat(preview(twoAddresses, "--use=email=3")).isZero();
        assertThat(out.toString()).isEqualTo("a@example.org  Ada  a@example.org\n");
    }
}
