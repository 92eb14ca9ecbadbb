package stringent.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            accepted/*            | accepted/Née.java | true
            */*.java              | accepted/A.java   | true
            *                     | accepted/A.java   | false
            */A*A.java            | accepted/A.java   | false
            */*A*.java*           | accepted/A.java   | true
            {wrong,acc*}/{A,}.java | accepted/A.java  | true
            {wrong,acc}/A.java    | accepted/A.java   | false
            accepted/A            | accepted/A.java   | false
            """)
    void matchesWithinOneName(String pattern, String path, boolean matches) {
        assertThat(new Glob(pattern).matches(path)).isEqualTo(matches);
    }
}
