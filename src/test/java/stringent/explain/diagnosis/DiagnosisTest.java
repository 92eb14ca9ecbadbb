package stringent.explain.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.explain.Explanation;

class DiagnosisTest {
    @Test
    void itsJsonNamesLinesFilesAndTheWrongEntryAndReadsBack() throws IOException {
        WrongTable table = new WrongTable(
                "next",
                "the prefix function",
                1,
                1,
                0,
                "aa\n",
                "Main.java",
                14,
                9,
                true,
                List.of(new WrongTable.Entry(0, "a", null, 0), new WrongTable.Entry(1, "a", 1, 0)));
        Explanation explanation = Explanation.NONE.withDiagnosis(new Diagnosis(
                "It is wrong.",
                Diagnosis.Fault.WRONG_TABLE,
                List.of(new Clue("Main.java", 14, "k = 0;", "It wrote.")),
                table,
                "",
                null));
        ObjectMapper mapper = new ObjectMapper();

        JsonNode json = mapper.valueToTree(explanation);

        assertThat(json.at("/diagnosis/lines")).hasToString("[14]");
        assertThat(json.at("/diagnosis/files")).hasToString("[\"Main.java\"]");
        assertThat(json.at("/diagnosis/table/name").asText()).isEqualTo("next");
        assertThat(json.at("/diagnosis/table/expected").asInt()).isEqualTo(1);
        assertThat(mapper.treeToValue(json, Explanation.class)).isEqualTo(explanation);
    }
}
