package stringent.language.java.forbidden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.UserError;
import stringent.language.ForbiddenCalls;

class RuleReaderTest {
    private final RuleReader reader = new RuleReader(JdkClasses.own());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java.lang.String.indexOf      | java.lang.String.indexOf
            String.indexOf()              | java.lang.String.indexOf
            String::indexOf String#indexOf| java.lang.String.indexOf
            java.util.regex.*             | java.util.regex
            Pattern                       | java.util.regex.Pattern
            Map.Entry.getKey              | java.util.Map.Entry.getKey
            java.util.Map$Entry           | java.util.Map.Entry
            Stack.indexOf                 | java.util.Stack.indexOf
            SORTING; hashcode，search,    | hashCode, search, sorting
            `String.indexOf`, "TreeMap".  | java.lang.String.indexOf, java.util.TreeMap
            ' , '                         | ''
            """)
    void takesNamesAsPeopleWriteThem(String typed, String stored) {
        ForbiddenCalls rule = reader.read(typed);
        assertThat(rule.text()).isEqualTo(stored);
        assertThat(ForbiddenCalls.fromText(stored)).isEqualTo(rule).isEqualTo(reader.read(stored));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            String.indexof            | java.lang.String.indexOf
            java.lang.Strng.indexOf   | java.lang.String.indexOf
            string.contain            | java.lang.String.contains
            java.util.String.indexOf  | java.lang.String.indexOf
            indexOf                   | java.lang.String.indexOf
            java.util.regexp          | java.util.regex
            java.utils.Arrays.sort    | java.util.Arrays.sort
            java.util.Pattern         | java.util.regex.Pattern
            Treemap                   | java.util.TreeMap
            serach                    | search
            sort                      | sorting
            regex                     | java.util.regex
            """)
    void refusesAMisspeltNameAndSuggestsTheRightOne(String typed, String meant) {
        assertThatThrownBy(() -> reader.read("search, " + typed))
                .isInstanceOf(UserError.class)
                .hasMessage("Java's library has no \"%s\" to forbid. Did you mean %s?", typed, meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Solution.solve",
                "System.out",
                "java.lang.AbstractStringBuilder",
                "ArrayList.of",
                "String.<init>",
                "String.indexOf(String)",
                "java..util",
                "../../x",
                "*",
                "<b>",
                "a\0b",
                "字符串",
                "java/util",
                "int"
            })
    void refusesWhatCouldNeverBeBroken(String typed) {
        assertThatThrownBy(() -> reader.read(typed)).isInstanceOf(UserError.class);
    }

    @Test
    void refusesARuleOfAnyLengthQuickly() {
        for (String typed : List.of("search ".repeat(101), "a.".repeat(5000) + "a")) {
            assertThatThrownBy(() -> reader.read(typed)).hasMessageContaining("up to 100 names");
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyMemberOfASetExists(CallSet set) {
        assertThat(Ban.allOf(new ForbiddenCalls(List.of(set.id())), JdkClasses.own()))
                .hasSameSizeAs(set.members());
    }
}
