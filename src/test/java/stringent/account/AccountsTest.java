package stringent.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.database.Database;
import stringent.database.TestClock;
import stringent.database.TestDatabase;
import stringent.files.NotAllowed;
import stringent.files.TooMany;
import stringent.files.UserError;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class AccountsTest {
    private static final String PASSWORD = "caf\u00e9 au lait";

    @Parameter
    TestDatabase kind;

    private final TestClock clock = new TestClock();
    private Database database;
    private Accounts accounts;
    private User ada;

    @BeforeEach
    void open() {
        database = kind.open();
        accounts = new Accounts(database, clock);
        ada = accounts.users().create(new NewUser(" Ada ", "Ada 100% Byron", "ada@example.edu", Role.STUDENT));
    }

    @AfterEach
    void close() {
        database.close();
    }

    private User add(String name, Role role) {
        return accounts.users().create(new NewUser(name, role));
    }

    @Test
    void usernamesAreUniqueInAnyCaseAndSearchTakesTextLiterally() {
        User bob = add("bob", Role.STUDENT);
        assertThatThrownBy(() -> add("ADA", Role.STUDENT)).hasMessage("The username ada is taken.");
        assertThatThrownBy(() -> add("two words", Role.STUDENT)).isInstanceOf(UserError.class);
        assertThat(accounts.users().named("aDa")).contains(ada);
        assertThat(accounts.users().search("%", 0, 10)).containsExactly(ada);
        assertThat(accounts.users().search("", 1, 10)).containsExactly(bob);
        assertThat(accounts.users().findAll(List.of(bob.id(), 999L))).containsOnlyKeys(bob.id());
    }

    @Test
    void aLinkSetsThePasswordOnceAndGuessingIsThrottledPerAddress() {
        String link = accounts.links().issueAsOperator(ada);
        assertThatThrownBy(() -> accounts.links().setPassword(link, "short")).hasMessageContaining("8 to");
        accounts.links().setPassword(link, PASSWORD);
        assertThatThrownBy(() -> accounts.links().setPassword(link, PASSWORD)).hasMessageContaining("has been used");
        assertThat(database.<String>read(handle -> handle.select("select hash from passwords")
                        .mapTo(String.class)
                        .one()))
                .startsWith("$argon2id$");

        assertThatThrownBy(() -> accounts.passwords().check("ada", "not the one", "a"))
                .hasMessageContaining("wrong");
        for (int i = 0; i < 4; i++) {
            assertThatThrownBy(() -> accounts.passwords().check("ada", "", "a")).hasMessageContaining("wrong");
        }
        assertThatThrownBy(() -> accounts.passwords().check("ada", PASSWORD, "a"))
                .isInstanceOf(TooMany.class)
                .hasMessageContaining("5 minutes");
        assertThat(accounts.passwords().check("ADA", "cafe\u0301 au lait", "b")).isEqualTo(ada);
        clock.advance(Duration.ofMinutes(5));
        String session = accounts.sessions().open(ada);
        accounts.passwords().change(ada, PASSWORD, "another one", "a");
        assertThat(accounts.sessions().user(session)).isEmpty();
    }

    @Test
    void aSessionLastsWhileItIsUsedAndEndsOnTheServer() {
        String used = accounts.sessions().open(ada);
        String idle = accounts.sessions().open(ada);
        clock.advance(Duration.ofDays(10));
        assertThat(accounts.sessions().user(used)).contains(ada);
        clock.advance(Duration.ofDays(10));
        assertThat(accounts.sessions().user(idle)).isEmpty();
        accounts.deleteExpired();
        assertThat(accounts.sessions().user(used)).contains(ada);
        accounts.sessions().close(used);
        assertThat(accounts.sessions().user(used)).isEmpty();
    }

    @Test
    void replacingAPasswordRevokesTokensAndSettingTheFirstDoesNot() {
        User bob = add("bob", Role.STUDENT);
        String first = accounts.tokens().create(bob, "from the operator");
        accounts.links().setPassword(accounts.links().issueAsOperator(bob), "first password");
        assertThat(accounts.tokens().owner(first)).contains(bob);

        accounts.passwords().change(bob, "first password", "second password", "127.0.0.1");
        assertThat(accounts.tokens().owner(first)).isEmpty();

        String second = accounts.tokens().create(bob, "laptop");
        accounts.links().setPassword(accounts.links().issueAsOperator(bob), "third password");
        assertThat(accounts.tokens().owner(second)).isEmpty();
    }

    @Test
    void onlyItsOwnerRevokesATokenAndDisablingEndsEverything() {
        User admin = add("root", Role.ADMIN);
        String revoked = accounts.tokens().create(ada, "laptop");
        String token = accounts.tokens().create(ada, "desktop");
        long id = accounts.tokens().list(ada).get(0).id();
        accounts.tokens().revoke(admin, id);
        assertThat(accounts.tokens().owner(revoked)).contains(ada);
        accounts.tokens().revoke(ada, id);
        assertThat(accounts.tokens().owner(revoked)).isEmpty();

        String session = accounts.sessions().open(ada);
        String link = accounts.links().issue(admin, ada);
        assertThatThrownBy(() -> accounts.users().setDisabled(ada, admin, true)).isInstanceOf(NotAllowed.class);
        accounts.users().setDisabled(admin, ada, true);
        accounts.users().setDisabled(admin, ada, false);
        assertThat(accounts.tokens().owner(token)).isEmpty();
        assertThat(accounts.sessions().user(session)).isEmpty();
        assertThat(accounts.links().find(link)).isEmpty();
    }

    @Test
    void disablingAnAccountVoidsTheLinksThatItMade() {
        User admin = add("root", Role.ADMIN);
        User instructor = add("grace", Role.INSTRUCTOR);
        String link = accounts.links().issue(instructor, ada);
        String anothers = accounts.links().issue(admin, add("bob", Role.STUDENT));

        accounts.users().setDisabled(admin, instructor, true);
        assertThat(accounts.links().find(link)).isEmpty();
        assertThat(accounts.links().find(anothers)).isPresent();
    }

    @Test
    void anOverlongUsernameIsRefusedWithoutSortingItsAccents() {
        String unsorted = "a" + "\u0301".repeat(1500) + "\u0316".repeat(1500);
        assertThat(NewUser.normalised(unsorted)).isEqualTo(unsorted);
        assertThatThrownBy(() -> add(unsorted, Role.STUDENT)).hasMessageContaining("1 to 254");
        assertThatThrownBy(() -> accounts.passwords().check(unsorted, "", "here"))
                .hasMessage("The username or the password is wrong.");
        assertThat(NewUser.normalised("e\u0301".repeat(254))).isEqualTo("\u00e9".repeat(254));
    }

    @Test
    void nobodyResetsEqualOrWiderRightsNotEvenByAnEarlierLinkOrADemotion() {
        User admin = add("root", Role.ADMIN);
        User teacher = add("teacher", Role.INSTRUCTOR);
        for (User target : List.of(admin, add("colleague", Role.INSTRUCTOR))) {
            assertThatThrownBy(() -> accounts.links().issue(teacher, target)).isInstanceOf(NotAllowed.class);
        }
        String link = accounts.links().issue(teacher, ada);
        assertThat(accounts.links().find(link)).isPresent();
        accounts.users().setRole(admin, ada, Role.ADMIN);
        assertThat(accounts.links().find(link)).isEmpty();
        assertThatThrownBy(() -> accounts.links().issue(admin, ada)).isInstanceOf(NotAllowed.class);
        assertThatThrownBy(() -> accounts.users().setRole(admin, ada, Role.STUDENT))
                .isInstanceOf(NotAllowed.class);
    }

    @Test
    void theFirstAdminLinkSurvivesAMistakeAndWorksOnlyWhileThereIsNoAdmin() {
        String expired = accounts.links().issueFirstAdmin().orElseThrow();
        clock.advance(Links.LIFETIME);
        String link = accounts.links().issueFirstAdmin().orElseThrow();
        String spare = accounts.links().issueFirstAdmin().orElseThrow();
        assertThat(accounts.links().find(expired)).isEmpty();
        assertThatThrownBy(() -> accounts.links().createAdmin(link, "ada", "", PASSWORD))
                .hasMessageContaining("taken");
        assertThat(accounts.links().createAdmin(link, "root", "", PASSWORD).isAdmin())
                .isTrue();
        assertThat(accounts.links().find(spare)).isEmpty();
        assertThat(accounts.links().issueFirstAdmin()).isEmpty();
    }
}
