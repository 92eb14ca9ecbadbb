package stringent.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.roster.RosterReaderTest.people;
import static stringent.roster.RosterReaderTest.read;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.roster.Notice.Kind;

/** Where the reader is guessing it asks, and it names whatever it does not use. */
class GuessingTest {
    private static Roster answered(String text, String key, String answer) {
        return RosterReader.read(text.getBytes(UTF_8), Map.of(key, answer));
    }

    @ParameterizedTest
    @CsvSource({"Email, Q1", "Email, 1", "Login, Lab2", "user, Q1"})
    void scoresUnderAHeadingThatLooksLikeAnIdAreNoIds(String key, String scores) {
        Roster roster = read(key + "," + scores + "\na@example.edu,80\nb@example.edu,65\nc@example.edu,80");

        assertThat(people(roster)).hasSize(3).allMatch(person -> person.endsWith("@example.edu|"));
        assertThat(roster.unused().columns()).containsExactly(scores);
    }

    @Test
    void asksWhetherUnknownWordsAreAHeader() {
        String text = "Sähköposti,Nimi\nada@example.edu,Ada Lovelace\nbob@example.edu,Bob Young";

        assertThat(read(text).openQuestions()).extracting(Question::key).containsExactly("header");
        assertThat(people(answered(text, "header", "1")))
                .containsExactly(
                        "ada@example.edu|Ada Lovelace|ada@example.edu|", "bob@example.edu|Bob Young|bob@example.edu|");
        assertThat(answered(text, "header", "none").notices())
                .extracting(Notice::row)
                .containsExactly(1);
    }

    @Test
    void aPasswordIsLeftOutAndItsColumnNamed() {
        Roster roster = read("ada,Kmp20260,ada@example.edu,张伟\nbob,Zed19990,bob@example.edu,王婷");

        assertThat(people(roster)).containsExactly("ada|张伟|ada@example.edu|", "bob|王婷|bob@example.edu|");
        assertThat(roster.unused().columns()).containsExactly("Column 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ada,123456\nbob,654321",
                "ada,abc123,ada@example.edu\nbob,xyz789,bob@example.edu",
                "ada@example.edu,80\nbob@example.edu,65",
                "ada@example.edu,123456\nbob@example.edu,654321",
                "张伟,13800000001,ada@example.edu\n王婷,13800000002,bob@example.edu",
                "ada@example.edu 80\nbob@example.edu 65",
                "ada Kmp20260 ada@example.edu\nbob Zed19990 bob@example.edu",
                "ID,Email\n1,a@example.edu\n2,b@example.edu\n3,c@example.edu"
            })
    void whatMayBeAPasswordScoreOrRowNumberIsAnIdOnlyIfTheUserSaysSo(String text) {
        Roster guess = read(text);
        assertThat(guess.openQuestions()).extracting(Question::key).containsExactly("id");
        assertThat(guess.people())
                .hasSizeGreaterThan(1)
                .extracting(Person::studentId)
                .containsOnly("");

        Roster told = answered(text, "id", text.startsWith("ID") ? "1" : "2");
        assertThat(told.openQuestions()).isEmpty();
        assertThat(told.idsGuessed()).isFalse();
        assertThat(told.people()).extracting(Person::studentId).doesNotContain("");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ada@example.edu,opensesame/bob@example.edu,letmein7 | 2 | ada@example.edu",
                "Ada King,ada@example.edu,opensesame/Bob Young,bob@example.edu,letmein7 | 3 | ada@example.edu",
                "20260001,张伟,opensesame/20260002,王婷,letmein | 3 | 20260001"
            })
    void whatMayBeAPasswordIsAUsernameOnlyIfTheUserSaysSo(String rows, String column, String username) {
        String text = rows.replace('/', '\n');
        Roster guess = read(text);
        assertThat(guess.openQuestions()).extracting(Question::key).containsExactly("username");
        assertThat(guess.people().get(0).username()).isEqualTo(username);
        assertThat(guess.people().toString()).doesNotContain("opensesame");
        assertThat(answered(text, "username", column).people().get(0).username())
                .isEqualTo("opensesame");
    }

    @Test
    void aLoginThatItsAddressBearsOutNeedsNoQuestion() {
        Roster roster = read("Ada King,ada@example.edu,ada\nBob Young,bob@example.edu,bob");
        assertThat(roster.openQuestions()).isEmpty();
        assertThat(roster.people()).extracting(Person::username).containsExactly("ada", "bob");
    }

    @Test
    void aWordAfterAnAddressInAListIsLeftOutAndNamed() {
        Roster roster = read("ada@example.edu opensesame\nbob@example.edu letmein7");
        assertThat(people(roster))
                .containsExactly("ada@example.edu||ada@example.edu|", "bob@example.edu||bob@example.edu|");
        assertThat(roster.unused().columns()).containsExactly("The word after the address");
    }

    @Test
    void aColumnHeadedAsPasswordsIsNeverGuessedAt() {
        Roster roster = read("Passwort,Kennung\nopensesame,ada\nletmein,bob");
        assertThat(roster.people()).extracting(Person::username).containsExactly("ada", "bob");
        assertThat(roster.unused().columns()).containsExactly("Passwort");
    }

    @Test
    void aLoginWithADigitInItIsNoId() {
        assertThat(people(read("c4king,Ada King,ada@example.edu\ng7young,Bob Young,")))
                .containsExactly("c4king|Ada King|ada@example.edu|", "g7young|Bob Young||");
    }

    @Test
    void anAddressMayComeWithItsName() {
        assertThat(people(read("Name,Email\nAda King,Ada <Ada@example.edu>")))
                .containsExactly("ada@example.edu|Ada King|ada@example.edu|");
    }

    @Test
    void asksBeforeTakingSomeoneElsesAddress() {
        assertThat(read("Student ID,Advisor\n1001,knuth@example.edu\n1002,pratt@example.edu")
                        .openQuestions())
                .extracting(Question::key)
                .containsExactly("email");
    }

    @Test
    void readsEveryBlockOfAListLaidOutForPaper() {
        String text = "Class,No,Student ID,Name,,No,Student ID,Name,,No,Student ID,Name\n"
                + "A,1,1001,Ada,,3,1003,Cy,,5,1005,Ed\nA,2,1002,Bob,,4,1004,Di,,6,,";
        Roster roster = read(text);

        assertThat(roster.people())
                .extracting(Person::row, Person::studentId, Person::name, Person::section)
                .containsExactly(
                        tuple(2, "1001", "Ada", "A"),
                        tuple(3, "1002", "Bob", "A"),
                        tuple(2, "1003", "Cy", "A"),
                        tuple(3, "1004", "Di", "A"),
                        tuple(2, "1005", "Ed", "A"));
        assertThat(roster.notices()).isEmpty();
        assertThat(roster.unused().columns()).containsExactly("No");
        assertThat(answered(text, "blocks", "first").people()).hasSize(2);
    }

    @Test
    void aNameThatOnlyOneBlockHasIsNotGivenToAnother() {
        assertThat(people(read("No,SID,No,SID,Name\n1,1001,2,1002,Bob")))
                .containsExactly("1001|||1001", "1002|Bob||1002");
    }

    @Test
    void aTotalIsNobodyEvenWithTheSumOfTheIds() {
        assertThat(people(read("SID,Name\n1001,Ada\n1002,Sum\n2003,Total")))
                .containsExactly("1001|Ada||1001", "1002|Sum||1002");
    }

    @Test
    void twoPeopleOnOneLineOfAListAreNotTakenForOne() {
        Roster roster = read("1001 Ada 1003 Cy\n1002 Bob");

        assertThat(people(roster)).containsExactly("1002|Bob||1002");
        assertThat(roster.notices()).extracting(Notice::row, Notice::kind).containsExactly(tuple(1, Kind.PROBLEM));
    }

    @Test
    void accountsForTitlesCaptionsAndTablesWithOtherColumns() {
        Roster roster = read("""
                Strings 2026
                学号,姓名
                1001,Ada
                二班
                Student ID,Name
                1002,Bob
                Name,Student ID
                Cy,1003
                学号,姓名
                1004,Di
                1004,Ed
                1005,Flo
                1006,Gus
                """);

        assertThat(roster.people()).extracting(Person::name).containsExactly("Ada", "Bob", "Di", "Flo", "Gus");
        assertThat(roster.notices())
                .extracting(Notice::row, Notice::kind)
                .containsExactly(
                        tuple(1, Kind.SKIPPED),
                        tuple(4, Kind.SKIPPED),
                        tuple(5, Kind.SKIPPED),
                        tuple(7, Kind.SKIPPED),
                        tuple(8, Kind.PROBLEM),
                        tuple(9, Kind.SKIPPED),
                        tuple(11, Kind.PROBLEM));
    }

    @ParameterizedTest
    @ValueSource(strings = {"学号/工号,姓名,班级", "工号／学号,姓名 Name,教学班", "学号（必填）,Name/姓名,Section", "SID,Name,section_name"})
    void knowsCombinedHeadings(String header) {
        Roster roster = read(header + "\n1001,张伟,Lab 1");

        assertThat(roster.people()).containsExactly(new Person(2, "1001", "张伟", "", "1001", "Lab 1"));
        assertThat(roster.idsGuessed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1001.0", "1001.00", "\"1001,0\"", "\"1,001\"", "1 001", "１００１", "1.001E3", "1.001E+03"})
    void anIdThatWasTakenForAQuantityIsRestored(String id) {
        assertThat(people(read("Student ID,Name,Email\n" + id + ",Ada,nan"))).containsExactly("1001|Ada||1001");
    }

    @Test
    void anIdThatLostDigitsIsNot() {
        assertThat(read("Student ID,Name\n2.026E9,Ada").notices())
                .extracting(Notice::kind)
                .containsExactly(Kind.PROBLEM);
    }

    @Test
    void aWorksheetsParticipantIsNobodysIdInAnyLanguage() {
        Roster roster = read("""
                ID,Vollständiger Name,E-Mail-Adresse,Bewertung,Bestwertung,Bewertung kann geändert werden
                Teilnehmer/in7,Ada Lovelace,ada@example.edu,,"20,00",Ja
                """);

        assertThat(roster.format()).isEqualTo(RosterFormat.MOODLE_WORKSHEET);
        assertThat(people(roster)).containsExactly("ada@example.edu|Ada Lovelace|ada@example.edu|");
        assertThat(read("username,Q1,Most,Late,Note (staff)\nstudent1,,10.00,,\nstudent2,,10.00,,")
                        .format())
                .isEqualTo(RosterFormat.TABLE);
    }
}
