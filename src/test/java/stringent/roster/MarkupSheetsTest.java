package stringent.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.roster.RosterReaderTest.people;
import static stringent.roster.RosterReaderTest.read;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupSheetsTest {
    static final String PAGE = """
            <html xmlns:x="urn:schemas-microsoft-com:office:excel"><style>td { color: red }</style>
            <TABLE><TR><TD colspan=3>Strings, autumn</TABLE>
            <table>
            <tr><th>Class<th colspan=2>Student&nbsp;ID<th>Name
            <tr><td rowspan=2>Lab 1<td>0042<td><td><b>Ada</b><br>Lovelace
            <tr><td>0043&nbsp;<td><td>Jos&eacute; <!-- <td>x --> O&#39;Brien
            </table></html>""";

    static final String XML = """
            <?xml version="1.0"?>
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Worksheet ss:Name="Notes"><Table><Row><Cell><Data ss:Type="String">Draft</Data></Cell></Row></Table></Worksheet>
            <Worksheet ss:Name="Autumn"><Table>
            <Row><Cell ss:MergeAcross="1"><Data>Student ID</Data></Cell><Cell><Data>Name</Data></Cell></Row>
            <Row ss:Index="4"><Cell><Data>0042</Data></Cell><Cell ss:Index="3"><Data>Ada</Data><Comment><Data>x</Data></Comment></Cell></Row>
            </Table></Worksheet></Workbook>""";

    @Test
    void readsAPagesTablesAsExcelShowsThem() {
        Roster roster = read(PAGE);

        assertThat(roster.people())
                .containsExactly(
                        new Person(3, "0042", "Ada Lovelace", "", "0042", "Lab 1"),
                        new Person(4, "0043", "José O'Brien", "", "0043", "Lab 1"));
    }

    @Test
    void readsTheXmlOfExcel2003() {
        Roster roster = read(XML);

        assertThat(roster.people()).containsExactly(new Person(4, "0042", "Ada", "", "0042", ""));
        assertThat(roster.unused().sheets()).containsExactly("Notes");
    }

    @ParameterizedTest
    @CsvSource({"gb2312, GBK, 王堃", "windows-1251, windows-1251, Иван", "gb2312, UTF-8, 张伟", "iso-8859-1, GBK, 张伟"})
    void takesAPagesWordForItsEncodingWhereThatCanBeTrue(String declared, String actual, String name) {
        String page =
                "<meta http-equiv=Content-Type content='text/html; charset=%s'><table><tr><td>SID<td>Name<tr><td>7<td>%s"
                        .formatted(declared, name);

        assertThat(people(RosterReader.read(page.getBytes(Charset.forName(actual)), Map.of())))
                .containsExactly("7|" + name + "||7");
    }

    @Test
    void anAddressInAngleBracketsIsNoTag() {
        assertThat(people(read("<ada@example.edu>"))).containsExactly("ada@example.edu||ada@example.edu|");
    }

    @Test
    void holdsToTheLimitsOfAnyWorkbook() {
        String full = IntStream.range(0, 20_000)
                .mapToObj(i -> "<tr><td><b>u" + i + "</b></td><td></td></tr>")
                .collect(Collectors.joining("", "<table><tr><td>login", ""));
        assertThat(read(full).people()).hasSize(20_000);

        assertRefused(full + "<tr><td>last", "more than 20,000 rows");
        assertRefused("<table>" + "<tr><td colspan=1999><td>a".repeat(1_100), "2,000,000 cells");
        assertRefused("<table><tr><td colspan=9999999><td>a", "2,000 columns");
        assertRefused("<table><tr><td colspan=2000 rowspan=99999>" + "<tr>".repeat(2_000), "2,000,000 cells");
        assertRefused("<table><tr><td>" + "a".repeat(40_000), "32,767 characters");
        assertRefused("<table><tr><td>" + "<i>".repeat(60_000), "too much markup");
        assertRefused("<table>" + "<tr></tr> ".repeat(100_001), "too much markup");
        assertRefused("<?>".repeat(1_000_001), "too much markup");
        assertRefused("<html><p>Please sign in.", "no table in it");
    }

    private static void assertRefused(String text, String message) {
        WorkbookTest.assertRefused(text.getBytes(UTF_8), message);
    }
}
