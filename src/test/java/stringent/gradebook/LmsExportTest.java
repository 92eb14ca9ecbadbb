package stringent.gradebook;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stringent.course.Member;
import stringent.roster.Exports;
import stringent.roster.Person;
import stringent.roster.RosterReader;

class LmsExportTest {
    static LmsExport export(String file) {
        return new LmsExport(
                RosterReader.read(file.getBytes(UTF_8), Map.of()),
                SampleWork.withThirdStudent("Cy"),
                SampleWork.BORDERS);
    }

    static List<String> filled(String file) {
        LmsExport export = export(file);
        return lines(fill(export, export.likeliestColumn().orElseThrow().index(), true));
    }

    static byte[] fill(LmsExport export, int column, boolean scale) {
        GradeColumn chosen = export.columns().stream()
                .filter(one -> one.index() == column)
                .findFirst()
                .orElseThrow();
        return export.write(export.filling(chosen, scale));
    }

    static byte[] fillNew(LmsExport export) {
        return export.write(export.filling(export.newColumn().orElseThrow(), true));
    }

    static List<String> lines(byte[] file) {
        return new String(file, UTF_8).lines().toList();
    }

    @Test
    void canvasKeepsItsIdentityColumnsAndSpecialRows() {
        assertThat(filled(Exports.CANVAS))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,Borders (123),Essay (124),Current Score",
                        ",,,,,Manual Posting,,",
                        "    Points Possible,,,,,50.00,10.00,(read only)",
                        "\"Lovelace, Ada\",11,0042,ada,Lab 1,50,EX,90",
                        "\"Müller, José\",12,0043,jose,Lab 2,12.5,7.50,75",
                        "\"Student, Test\",99,,0123456789abcdef0123456789abcdef01234567,Lab 1,,,");
    }

    @Test
    void scalesToTheColumnOnRequestAndLeavesTheExcusedAlone() {
        LmsExport export = export(Exports.CANVAS);
        assertThat(export.columns()).extracting(GradeColumn::title).containsExactly("Borders", "Essay");
        assertThat(lines(fill(export, 6, true)).subList(3, 5))
                .containsExactly(
                        "\"Lovelace, Ada\",11,0042,ada,Lab 1,,EX,90", "\"Müller, José\",12,0043,jose,Lab 2,N/A,2.5,75");
        assertThat(lines(fill(export, 6, false)).get(4)).endsWith("N/A,12.5,75");
    }

    @Test
    void aNewCanvasColumnStatesItsPointsAndFollowsTheDecimalComma() {
        String file = "Student;ID;SIS Login ID;Section;Essay (124)\n Points Possible;;;;10,00\n=Müller;12;jose;1;7,50";
        assertThat(lines(fillNew(export(file))))
                .containsExactly(
                        "Student;ID;SIS Login ID;Section;Essay (124);Borders",
                        " Points Possible;;;;\"10,00\";50",
                        "=Müller;12;jose;1;\"7,50\";\"12,5\"");
    }

    @Test
    void moodleKeepsItsDashesAndDownloadStamp() {
        assertThat(export(Exports.MOODLE).columns())
                .extracting(GradeColumn::title)
                .containsExactly("Borders");
        assertThat(lines(fill(export(Exports.MOODLE), 6, false)))
                .contains("Ada,Lovelace,0042,,,ada@example.edu,50,-,1790000000");
    }

    @Test
    void blackboardKeepsItsColumnNumberQuotesAndEncoding() {
        assertThat(filled(Exports.BLACKBOARD).get(0))
                .isEqualTo(Exports.BLACKBOARD.lines().findFirst().orElseThrow());
        LmsExport tabbed = export(Exports.BLACKBOARD.replace(',', '\t'));
        assertThat(tabbed.extension()).isEqualTo(".xls");
        assertThat(new String(fill(tabbed, 7, true), UTF_16LE))
                .contains("\"jose\"\t\"0043\"\t\"\"\t\"Yes\"\t\"\"\t\"2.5\"");
        assertThat(tabbed.newColumn()).isEmpty();
    }

    @Test
    void blackboardsThousandsAndATitlesOwnBracketsAreReadAsWritten() {
        String file = Exports.BLACKBOARD
                .replace("Borders [Total Pts: 50", "Borders [bonus] [Total Pts: 2.5")
                .replace("Essay [Total Pts: 10", "Borders [Total Pts: 1,000");

        assertThat(export(file).columns())
                .containsExactly(
                        new GradeColumn(6, "Borders [bonus]", new BigDecimal("2.5")),
                        new GradeColumn(7, "Borders", new BigDecimal("1000")));
        assertThat(filled(file).get(2)).endsWith("\"\",\"250\"");
    }

    @Test
    void canvassOwnNumberForAStudentIsNotTakenForAStudentId() {
        String file = "Student,ID,SIS Login ID,Section,Borders (123)\nAda,7001,ada,1,\nJosé,42,jose,1,";

        assertThat(lines(fill(export(file), 4, false))).endsWith("Ada,7001,ada,1,50", "José,42,jose,1,12.5");
    }

    @Test
    void brightspaceGetsOnlyIdsTheGradeAndTheEndMarker() {
        assertThat(filled(Exports.BRIGHTSPACE))
                .containsExactly(
                        "OrgDefinedId,Username,Borders Points Grade,End-of-Line Indicator",
                        "#0042,#ada,50,#",
                        "#0043,#jose,12.5,#");
    }

    @Test
    void anIdThatLostItsZerosStillFindsItsStudent() {
        assertThat(export("student id,Borders\n42,").matching().byRow().values())
                .extracting(Member::username)
                .containsExactly("ada");
    }

    @Test
    void aUsernameThatIsAClassmatesInTheLmsBringsThatClassmateNoGrade() {
        LmsExport export = export("username,email,Borders\njose,jose.other@example.edu,\njmuller,jose@example.edu,");

        assertThat(lines(fill(export, 2, false)))
                .endsWith("jose,jose.other@example.edu,", "jmuller,jose@example.edu,12.5");
        assertThat(export.matching().strangers()).extracting(Person::row).containsExactly(2);
    }

    @Test
    void anAddressThatTwoRowsShareBringsEachTheirOwnGradeOrNone() {
        String file = "username,email,Borders\nzed,ada@example.edu,\ncy,ada@example.edu,\nada,ada@example.edu,";

        assertThat(lines(fill(export(file), 2, false)))
                .endsWith("zed,ada@example.edu,", "cy,ada@example.edu,0", "ada,ada@example.edu,50");
    }

    @Test
    void saysWhoWasNotMatchedAndNeverTakesOneStudentForAnother() {
        Matching matching = export("username,id\nada,777\njose,1").matching();
        assertThat(matching.strangers()).extracting(Person::username).containsExactly("ada");
        assertThat(matching.absent()).extracting(Member::username).containsExactly("ada", "cy");
        assertThatThrownBy(() -> fillNew(export("username\nzed"))).hasMessageContaining("Nobody in this file");
    }
}
