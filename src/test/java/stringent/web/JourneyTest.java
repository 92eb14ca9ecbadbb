package stringent.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.account.Links;

/** From a new site to a name on the scoreboard, in a real browser. */
class JourneyTest {
    private static final String PASSWORD = "a long password";

    @Test
    void anAdminInvitesAStudentWhoUploadsASolutionAndReachesTheScoreboard(@TempDir Path folder) throws IOException {
        try (TestSite web = new TestSite(Clock.systemUTC())) {
            Browser browser = web.browser().open("/").awaitText("no admin yet");
            browser.open(
                    Links.path(web.site().accounts().links().issueFirstAdmin().orElseThrow()));
            browser.fill("Username", "root")
                    .fill("Password", PASSWORD)
                    .check("first-admin")
                    .click("Create the account");
            browser.fill("Username", "ada")
                    .fill("Full name", "Ada Demo")
                    .check("admin-accounts")
                    .click("Add and make a link");
            String link = browser.field("One-time link").getDomProperty("value");
            browser.click("ada")
                    .check("admin-account")
                    .click("Admin")
                    .check("admin-status")
                    .click("Sign out");

            browser.open(link)
                    .fill("Password", PASSWORD)
                    .click("Set the password")
                    .click("Sign out");
            browser.open("/problems?topic=kmp")
                    .fill("Username", "Ada")
                    .fill("Password", PASSWORD)
                    .click("Sign in");
            assertThat(browser.text()).contains("Count Occurrences").doesNotContain("palindromic");

            browser.click("Count Occurrences").find("#solution[data-ready]");
            Path file = folder.resolve("Lösung.java");
            Files.writeString(file, "// Lösung\r\n" + Programs.RIGHT, StandardCharsets.UTF_16);
            browser.fill("Upload files", file.toString()).awaitText("// Lösung").press("Submit");
            assertThat(browser.text("#outcome .verdict")).isEqualTo("Accepted");

            browser.awaitText("Your attempts").click("Open submission 1").check("submission-accepted");
            assertThat(browser.text()).contains("100 of 100", "Lösung.java");
            browser.click("Problems").awaitText("1 of 43 solved").check("problems");
            browser.click("Submissions").awaitText("Accepted").check("history");
            browser.click("ada")
                    .fill("What it is for", "My laptop")
                    .click("Make a token")
                    .check("account");
            browser.click("Scoreboard");
            assertThat(browser.text("tr.own")).contains("100");
        }
    }
}
