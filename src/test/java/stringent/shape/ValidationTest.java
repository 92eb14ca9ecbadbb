package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            first-occurrence   | abaab/aab/
            all-occurrences    | ABABA/ABA/
            shortest-period    | 5/ababa/
            pad-to-repetition  | 2/aba/abab/
            palindrome-symbols | x#a#$/
            palindrome-cases   | abba/abc/END/
            total-matches      | 3/a/aa/a/aaa/
            keywords-present   | 1/3/ab/ab/c/abab/
            wildcard-matching  | a*c/ab/
            """)
    void acceptsEachKindOfFormat(String problem, String input) {
        assertThat(Shapes.violation(Shapes.catalogue(problem), input.replace('/', '\n')))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            first-occurrence  | ab/aB/      | line 2, column 2: pattern may hold only a-z, but here is 'B'
            first-occurrence  | ab/         | line 2, column 1: pattern must have 1 to 1,000,000 letters, but here is the end of the input
            borders           | ab          | line 1, column 3: expected the end of the line, but here is the end of the input
            borders           | ab /        | line 1, column 3: expected the end of the line, but here is a space
            borders           | ab//        | line 2, column 1: expected the end of the input, but here is the end of the line
            borders           | aé/         | line 1, column 2: s may hold only a-z, but here is 'é' (U+00E9)
            shortest-period   | 4/ababa/    | line 1, column 1: n is 4, but the length of s is 5
            shortest-period   | 05/ababa/   | line 1, column 1: n must be written 5, not 05
            shortest-period   | ababa/      | line 1, column 1: n must be a number, but here is 'a'
            pad-to-repetition | 101/aaa/    | line 1, column 1: the number of cases must be 1 to 100, but it is 101
            pad-to-repetition | 1/aa/       | line 2, column 3: s must have 3 to 100,000 letters, but here is the end of the line
            palindrome-cases  | abba/       | line 2, column 1: expected the line END, but here is the end of the input
            palindrome-cases  | END/        | line 1, column 1: there must be 1 to 30 cases, but there are only 0
            total-matches     | 3/a/aa/     | line 4, column 1: string 3 of patterns must have 1 to 200,000 letters, but here is the end of the input
            wildcard-matching | a/a*/       | line 2, column 1: the length of t is 2, but may not exceed the length of s, which is 1
            """)
    void namesTheLineAndColumnOfTheFirstFault(String problem, String input, String message) {
        assertThat(Shapes.violation(Shapes.catalogue(problem), input.replace('/', '\n')))
                .contains(message);
    }

    @Test
    void holdsListsAndCasesToTheirTotalsAndCounts() {
        String half = "a".repeat(100_000) + "\n";
        Shape matches = Shapes.catalogue("total-matches");
        assertThat(Shapes.violation(matches, "2\n" + half + half + "a\n")).isEmpty();
        assertThat(Shapes.violation(matches, "3\n" + half + half + "a\na\n"))
                .contains("line 4, column 1: patterns may have at most 200,000 letters in all");
        assertThat(Shapes.violation(Shapes.catalogue("pad-to-repetition"), "11\n" + half.repeat(11)))
                .contains("line 12, column 1: the cases may have at most 1,000,000 letters in all");
        assertThat(Shapes.violation(Shapes.catalogue("palindrome-cases"), "a\n".repeat(31) + "END\n"))
                .contains("line 31, column 1: there must be 1 to 30 cases, but there are more");
    }

    @Test
    void stopsReadingAnEndlessLineAtTheLimit() throws IOException {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'a';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                buffer[offset] = 'a';
                return 1;
            }
        };
        assertThat(Shapes.catalogue("runs").validate(endless))
                .contains(new Violation(1, 200_001, "s must have 1 to 200,000 letters, but it goes on"));
    }

    @Test
    void typedTextIsTidiedIntoAValidInput() {
        assertThat(Shapes.catalogue("first-occurrence").tidy("\uFEFFabab \r\nab\r\n\r\n"))
                .isEqualTo("abab\nab\n");
        assertThat(Shapes.catalogue("first-occurrence").tidy("abab\rab")).isEqualTo("abab\nab\n");
    }
}
