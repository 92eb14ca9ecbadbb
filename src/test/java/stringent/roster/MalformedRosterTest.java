package stringent.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import stringent.files.UserError;

/** Whatever the bytes, the reader gives sound people or a clear error. */
class MalformedRosterTest {
    private static final List<byte[]> SOUND = List.of(
            Exports.CANVAS.getBytes(UTF_8),
            Exports.MOODLE.getBytes(ISO_8859_1),
            Exports.BLACKBOARD.getBytes(UTF_8),
            Exports.BRIGHTSPACE.getBytes(UTF_8),
            Workbooks.of(Workbooks.row(1, "id", "name") + Workbooks.row(2, "0042", "Ada")),
            XlsSheetsTest.classList(),
            MarkupSheetsTest.PAGE.getBytes(UTF_8),
            MarkupSheetsTest.XML.getBytes(UTF_8));

    @Property(seed = "5", tries = 800)
    void survivesDamagedExports(
            @ForAll @IntRange(max = 7) int sample,
            @ForAll @Size(min = 1, max = 8) List<@IntRange(max = 1 << 20) Integer> damage) {
        byte[] file = SOUND.get(sample).clone();
        damage.forEach(number -> file[(number >> 8) % file.length] = number.byteValue());
        assertSoundOrRefused(file);
    }

    @Property(seed = "5", tries = 800)
    void survivesJumbledPieces(@ForAll("pieces") List<String> pieces) {
        assertSoundOrRefused(String.join("", pieces).getBytes(UTF_8));
        assertSoundOrRefused(String.join("", pieces).getBytes(ISO_8859_1));
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        String pieces =
                "name/email/id/Username/sep=/,/,/;/\t/|/\n/\n/\r/\"/ /#/</>/@/a@b.c/ada/Ada/0042/é/张/\0/=/'/```/😀";
        return Arbitraries.of(pieces.split("/", -1)).list().ofMaxSize(30);
    }

    private static void assertSoundOrRefused(byte[] file) {
        try {
            List<Person> people = RosterReader.read(file, Map.of()).people();
            assertThat(people)
                    .extracting(Person::username)
                    .doesNotHaveDuplicates()
                    .doesNotContain("");
            assertThat(people).noneMatch(person -> person.name().chars().anyMatch(Character::isISOControl));
        } catch (UserError e) {
            assertThat(e.getMessage()).endsWith(".").doesNotContain("Exception");
        }
    }
}
