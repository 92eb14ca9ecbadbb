package stringent.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.database.TestDatabase;
import stringent.files.TooMany;
import stringent.judge.Verdict;
import stringent.language.SourceSet;
import stringent.submission.EchoSite;
import stringent.submission.GivenResults;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Website;
import stringent.web.http.WebServer;

/** What happens on one server shows on the open pages of another, with only PostgreSQL between them. */
class TwoServersTest {
    @Test
    void aResultStoredOnOneReachesTheLivePagesOfTheOther() {
        DatabaseAddress address = TestDatabase.POSTGRES.migrated();
        try (EchoSite one = new EchoSite(address, 0);
                Site two = new Site(Database.open(address), one.clock, 0);
                WebServer server = Website.start(two, TestSite.SETTINGS)) {
            User ada = one.user(Role.STUDENT);
            Visitor browser = new Visitor(server.url())
                    .withSession(one.site.accounts().sessions().open(ada));
            long id = one.site.practice().submit(ada, "borders", SourceSet.of(EchoSite.RIGHT));
            assertThat(solved(browser)).isZero();

            try (Stream<String> events = browser.events("/submissions/" + id + "/events")) {
                Iterator<String> lines = events.iterator();
                assertThat(reaches(lines, "next in line")).isTrue();
                GivenResults.judge(one.site, id, Verdict.AC, 100);
                assertThat(reaches(lines, "Accepted")).isTrue();
            }
            Eventually.until("the other server has dropped its cached scoreboard", () -> solved(browser) == 1);
        }
    }

    @Test
    void aLimitReachedOnOneHoldsOnTheOther() {
        DatabaseAddress address = TestDatabase.POSTGRES.migrated();
        try (EchoSite one = new EchoSite(address, 1);
                Site two = new Site(Database.open(address), one.clock, 1)) {
            User ada = one.user(Role.STUDENT);
            one.site.practice().submit(ada, "borders", SourceSet.of(EchoSite.RIGHT));
            for (int i = 0; i < 5; i++) {
                assertThatThrownBy(() -> one.site.accounts().passwords().check(ada.username(), "", "here"))
                        .hasMessageContaining("wrong");
            }

            assertThatThrownBy(() -> two.practice().submit(ada, "borders", SourceSet.of(EchoSite.RIGHT)))
                    .isInstanceOf(TooMany.class);
            assertThatThrownBy(() -> two.accounts().passwords().check(ada.username(), "", "here"))
                    .isInstanceOf(TooMany.class);
        }
    }

    private static int solved(Visitor browser) {
        return browser.get("/api/v1/scoreboard").json().at("/items/0/solved").asInt();
    }

    private static boolean reaches(Iterator<String> lines, String text) {
        while (lines.hasNext()) {
            if (lines.next().contains(text)) {
                return true;
            }
        }
        return false;
    }
}
