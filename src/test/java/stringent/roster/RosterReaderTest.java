package stringent.roster;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.UserError;
import stringent.roster.Notice.Kind;

class RosterReaderTest {
    static Roster read(String text) {
        return RosterReader.read(text.getBytes(UTF_8), Map.of());
    }

    static List<String> people(Roster roster) {
        assertThat(roster.openQuestions()).isEmpty();
        return roster.people().stream()
                .map(p -> String.join("|", p.username(), p.name(), p.email(), p.studentId()))
                .toList();
    }

    @Test
    void canvassOwnNumberNamesOnlyThoseWhoHaveNoLogin() {
        String header = "Student,ID,SIS Login ID,Section\n";

        assertThat(people(read(header + "Ada,11,ada,1"))).containsExactly("ada|Ada||");
        assertThat(people(read(header + "Ada,11,,1"))).containsExactly("11|Ada||11");
    }

    @Test
    void readsCanvasWithoutItsPointsAndTestStudentRows() {
        Roster roster = read(Exports.CANVAS);
        assertThat(roster.format()).isEqualTo(RosterFormat.CANVAS);
        assertThat(people(roster)).containsExactly("ada|Ada Lovelace||0042", "jose|José Müller||0043");
        assertThat(roster.people()).extracting(Person::section).containsExactly("Lab 1", "Lab 2");
        assertThat(roster.notices())
                .extracting(Notice::row, Notice::kind)
                .containsExactly(tuple(2, Kind.SKIPPED), tuple(3, Kind.SKIPPED), tuple(6, Kind.SKIPPED));
    }

    @Test
    void readsMoodleByAddress() {
        Roster roster = read(Exports.MOODLE);
        assertThat(roster.format()).isEqualTo(RosterFormat.MOODLE);
        assertThat(people(roster))
                .containsExactly(
                        "ada@example.edu|Ada Lovelace|ada@example.edu|0042",
                        "jose@example.edu|José Müller|jose@example.edu|0043");
    }

    @Test
    void readsBlackboardAsCsvAndAsItsTabbedXls() {
        byte[] tabbed = Exports.BLACKBOARD.replace(',', '\t').getBytes(UTF_16LE);
        for (Roster roster : List.of(read(Exports.BLACKBOARD), RosterReader.read(tabbed, Map.of()))) {
            assertThat(roster.format()).isEqualTo(RosterFormat.BLACKBOARD);
            assertThat(people(roster)).containsExactly("ada|Ada Lovelace||0042", "jose|José Müller||0043");
        }
    }

    @Test
    void readsBrightspaceWithoutItsHashes() {
        Roster roster = read(Exports.BRIGHTSPACE);
        assertThat(roster.format()).isEqualTo(RosterFormat.BRIGHTSPACE);
        assertThat(people(roster)).first().isEqualTo("ada|Ada Lovelace|ada@example.edu|0042");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,name,email\n0042,Ada Lovelace,ada@example.edu",
                "\uFEFFid,name,email\r0042,Ada Lovelace,ada@example.edu\r",
                "sep=;\r\nStudent No.;Full Name;E-Mail\r\n0042;Ada Lovelace;ada@example.edu\r\n;;\r\n",
                "Strings, autumn 2026\n\nID\tName\tMail\n\n0042\tAda\u00A0Lovelace \tADA@example.edu\n",
                "Course,CS 101\nName,Autumn\n\nemail_address,SURNAME,Name,student_id\nada@example.edu,Lovelace,Ada,0042",
                "Matrikelnummer;Name;Vorname;E-Mail-Adresse\n=\"0042\";Lovelace;Ada;ada@example.edu",
                "id, name, contact, \n'0042, \"Ada Lovelace\", ada@example.edu, \nTotal,,,",
                "| id | name | email |\n|---|---|---|\n| 0042 | Ada Lovelace | ada@example.edu |",
                "No,Student ID (campus),Your full name *,Email (school)\n1,0042,Ada Lovelace,ada@example.edu",
                "id,First name,Last name,School name,School email\n0042,Ada,Lovelace,Science,ada@example.edu",
                "Ada Lovelace,0042,ada@example.edu",
                "0042 Ada Lovelace ada@example.edu",
                "1. Ada Lovelace (0042) <ada@example.edu>"
            })
    void readsOnePersonHoweverTyped(String text) {
        assertThat(people(read(text))).containsExactly("0042|Ada Lovelace|ada@example.edu|0042");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ada@example.edu\nbob@example.edu\n",
                "ada@example.edu, bob@example.edu",
                "ada@example.edu bob@example.edu",
                "Students\nada@example.edu;\nbob@example.edu;",
                "\"Lovelace, Ada\" <ada@example.edu>; Bob <bob@example.edu>",
                "Lovelace, Ada <ada@example.edu>\nBob <bob@example.edu>"
            })
    void readsPastedAddresses(String text) {
        assertThat(read(text).people())
                .extracting(Person::username)
                .containsExactly("ada@example.edu", "bob@example.edu");
    }

    @Test
    void readsPastedUsernamesAndIds() {
        assertThat(people(read("ada\nstudent\nBob\ncy Cy Young\n20260001 张伟")))
                .containsExactly("ada|||", "student|||", "bob|||", "cy|Cy Young||", "20260001|张伟||20260001");
        assertThat(people(read("ada,student\nbob,student"))).containsExactly("ada|||", "bob|||");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, José Müller, Zoë O’Brien",
        "windows-1252, João Conceição, Søren Jääskeläinen",
        "GBK, 张伟, 王婷",
        "UTF-16, 张伟, Zoë",
        "UTF-16LE, José, Zoë"
    })
    void recognisesTheUsualEncodings(String charset, String one, String other) {
        byte[] file = "username,name\ra,%s\rb,%s\r".formatted(one, other).getBytes(Charset.forName(charset));
        assertThat(people(RosterReader.read(file, Map.of()))).containsExactly("a|" + one + "||", "b|" + other + "||");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Иван Петров", "windows-1250, Antonín Dvořák", "EUC-KR, 김민준", "windows-31j, 山田太郎"})
    void asksWhereTheEncodingIsInDoubt(String charset, String name) {
        byte[] file = ("username,name\na," + name).getBytes(Charset.forName(charset));
        assertThat(RosterReader.read(file, Map.of()).openQuestions())
                .singleElement()
                .satisfies(question -> {
                    assertThat(question.key()).isEqualTo("encoding");
                    assertThat(question.options())
                            .extracting(Question.Option::value)
                            .contains(charset);
                });
        assertThat(people(RosterReader.read(file, Map.of("encoding", charset)))).containsExactly("a|" + name + "||");
    }

    @Test
    void asksWhereTwoColumnsCouldBeMeant() {
        byte[] file = "name,school,home\nAda,ada@example.edu,ada@example.org".getBytes(UTF_8);
        assertThat(RosterReader.read(file, Map.of()).openQuestions())
                .extracting(Question::key)
                .containsExactly("email");
        assertThat(people(RosterReader.read(file, Map.of("email", "home"))))
                .containsExactly("ada@example.org|Ada|ada@example.org|");
        assertThatThrownBy(() -> RosterReader.read(file, Map.of("email", "9"))).hasMessageContaining("from 1 to 3");
    }

    @Test
    void oneAddressTwiceIsOnePersonAndANotice() {
        Roster roster = read("username,email\nada,ada@example.edu\nADA,\nlovelace,Ada@Example.edu");
        assertThat(people(roster)).containsExactly("ada||ada@example.edu|");
        assertThat(roster.notices())
                .containsExactly(
                        new Notice(3, Kind.DUPLICATE, "\"ada\" is already in row 2."),
                        new Notice(4, Kind.DUPLICATE, "\"ada@example.edu\" is already in row 2."));
    }

    @Test
    void reportsProblemsByRowAndReadsTheRest() {
        Roster roster =
                read("id,name,email\n1,=Ada,\n\n,Bob,\n2.02E+11,Cy,\n4,Young, Di,di@example.edu\n5,Ed,ed at home");
        assertThat(people(roster)).containsExactly("1|=Ada||1", "5|Ed||5");
        assertThat(roster.notices())
                .extracting(Notice::row, Notice::kind)
                .containsExactly(
                        tuple(4, Kind.PROBLEM), tuple(5, Kind.PROBLEM), tuple(6, Kind.PROBLEM), tuple(7, Kind.REMARK));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | is empty",
                "id,name | no people",
                "id,name/1,\"Ada/2,Bob | Row 2 opens a quotation mark",
                "name/Ada Lovelace | names alone",
                "%PDF-1.7 | not text"
            })
    void namesWhatIsWrongWithAFile(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStrayQuotationMarkDoesNotSwallowTheNextStudentUnnoticed() {
        Roster roster = read("username,name\nbob,\"Bob\ncy,\"Cy\"\ndi,\"Di\nYoung\"");
        assertThat(people(roster)).containsExactly("di|Di Young||");
        assertThat(roster.notices()).extracting(Notice::row, Notice::kind).containsExactly(tuple(2, Kind.PROBLEM));
    }

    @Test
    void takesTwentyThousandRowsAndTenMegabytesButNoMore() {
        String full =
                IntStream.range(0, 20_000).mapToObj(i -> "u" + i).collect(Collectors.joining("\n", "login\n", ""));
        assertThat(read(full).people()).hasSize(20_000);
        assertThatThrownBy(() -> read(full + "\nlast")).hasMessageContaining("more than 20,000 rows");
        assertThatThrownBy(() -> RosterReader.read(new byte[RosterLimits.MAX_BYTES + 1], Map.of()))
                .hasMessageContaining("larger than 10 MB");
        assertThatThrownBy(() -> read(",".repeat(2_000_001))).hasMessageContaining("2,000,000 cells");
    }
}
