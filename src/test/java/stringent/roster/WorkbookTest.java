package stringent.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.roster.RosterReaderTest.people;
import static stringent.roster.Workbooks.row;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stringent.files.UserError;

class WorkbookTest {
    private static final String HEADER = row(2, "Student ID", "Name");

    @Test
    void findsTheClassAndShowsNumbersAsTheSpreadsheetDoes() {
        byte[] book = Workbooks.of(
                row(1, "Notes on the term"),
                HEADER
                        + row(3, "<c r='A3' s='1'><v>42</v></c>", "Ada")
                        + row(5, "<c r='A5'><v>2.02600000001E11</v></c>", "张伟"));
        Roster roster = RosterReader.read(book, Map.of());
        assertThat(people(roster)).containsExactly("0042|Ada||0042", "202600000001|张伟||202600000001");
        assertThat(roster.people()).extracting(Person::row).containsExactly(3, 5);
    }

    @Test
    void asksWhichOfTwoClassesIsMeant() {
        byte[] book = Workbooks.of(HEADER + row(3, "1", "Ada"), HEADER + row(3, "2", "Bob"));
        assertThat(RosterReader.read(book, Map.of()).openQuestions())
                .extracting(Question::key)
                .containsExactly("sheet");
        assertThat(people(RosterReader.read(book, Map.of("sheet", "S2")))).containsExactly("2|Bob||2");
        assertThat(RosterReader.read(book, Map.of("sheet", "S2")).unused().sheets())
                .containsExactly("S1");
    }

    @Test
    void aNumberLongerThanASpreadsheetKeepsIsNoId() {
        byte[] book = Workbooks.of(HEADER + row(3, "<c r='A3'><v>202600000000001000</v></c>", "Ada"));
        assertThat(RosterReader.read(book, Map.of()).people()).isEmpty();
    }

    @Test
    void refusesSmallFilesThatWouldSwell() {
        assertRefused(Workbooks.of(" ".repeat(51 * 1024 * 1024)), "unpacks to more than 50 MB");
        assertRefused(Workbooks.of(row(1, "<c r='ZZZZZZ1'><v>1</v></c>")), "far outside its table");
        assertRefused(Workbooks.of(row(1, "<c r='XFD1'/>").repeat(4_000)), "far outside its table");
        assertRefused(Workbooks.of(row(1, "<c r='A1'><v>" + "9".repeat(40_000) + "</v></c>")), "32,767 characters");
    }

    @Test
    void doesNotSpellOutAHugeExponent() {
        byte[] book = Workbooks.of(HEADER + row(3, "<c r='A3'><v>1E999999999</v></c>", "Ada"));
        assertThat(RosterReader.read(book, Map.of()).notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.message()).contains("rounded this id"));
    }

    @Test
    void namesADamagedWorkbook() {
        assertRefused(Arrays.copyOf(Workbooks.of(HEADER), 100), "not a readable .xlsx");
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}, "not a readable .xls ");
    }

    static void assertRefused(byte[] file, String message) {
        assertThatThrownBy(() -> RosterReader.read(file, Map.of()))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }
}
