package stringent.web.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.web.Browser;
import stringent.web.TestSite;

class FunctionBrowserTest {
    private static final String PAGE = "/problems/count-occurrences";
    private static final String SKIPS_OVERLAPS = """
            class Solution {
                public int countOccurrences(String text, String pattern) {
                    int count = 0;
                    for (int i = 0; i < text.length(); i++) {
                        if (text.startsWith(pattern, i)) {
                            System.out.println("<match> at " + i);
                            count++;
                            i += pattern.length() - 1;
                        }
                    }
                    return count;
                }
            }
            """;

    private final TestSite web = TestSite.shared();
    private final Browser browser = web.browser(web.user(Role.STUDENT));

    private Browser open() {
        browser.open(PAGE).find("#solution[data-ready] #style-switch:not([hidden])");
        return browser;
    }

    private String code() {
        return (String) browser.script("return document.querySelector('.CodeMirror').CodeMirror.getValue()");
    }

    private String style() {
        return browser.text("#style-switch [aria-pressed=true]");
    }

    @Test
    void switchingLosesNoCodeEvenAcrossAReload() {
        String program = "class Main { public static void main(String[] a) { /* mine */ } }";
        open().fill("Your solution", program).press("Function");
        assertThat(code()).contains("class Solution", "int countOccurrences(String text, String pattern)");

        browser.fill("Your solution", SKIPS_OVERLAPS);
        open();
        assertThat(style()).isEqualTo("Function");
        browser.press("Whole program");
        assertThat(code()).isEqualTo(program);
        browser.press("Function");
        assertThat(code()).isEqualTo(SKIPS_OVERLAPS);

        String withMain = "class Solution { public static void main(String[] a) {} }";
        browser.fill("Your solution", withMain);
        assertThat(style()).isEqualTo("Whole program");
        browser.press("Function").press("Whole program");
        assertThat(code()).isEqualTo(program);
        browser.press("Function").press("Whole program");
        assertThat(code()).isEqualTo(withMain);

        browser.press("Function").fill("Your solution", SKIPS_OVERLAPS).press("Start over");
        assertThat(code()).contains("class Solution", "return 0;");
    }

    @Test
    void aCounterexampleIsACallWithItsDebuggingOutput() {
        open().press("Function").fill("Your solution", SKIPS_OVERLAPS.replace("public int", "public long"));
        browser.press("Run the samples");
        assertThat(browser.text(".CodeMirror .line-note")).contains("needs the method int countOccurrences(");

        browser.fill("Your solution", SKIPS_OVERLAPS).press("Run the samples").awaitText("Run: Wrong answer");
        assertThat(browser.text("#outcome .call"))
                .isEqualTo("countOccurrences(\"aaaa\", \"aa\") returned 2, expected 3.");
        browser.check("function-run").press("Submit");

        assertThat(browser.text(".explanation .call"))
                .isEqualTo("countOccurrences(\"aaa\", \"aa\") returned 1, expected 2.");
        assertThat(browser.text(".explanation"))
                .containsIgnoringCase("Your debugging output")
                .contains("<match> at 0");
        browser.check("function-counterexample");
    }
}
