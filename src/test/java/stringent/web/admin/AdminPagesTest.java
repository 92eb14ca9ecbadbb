package stringent.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stringent.account.Accounts;
import stringent.account.Role;
import stringent.account.User;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

class AdminPagesTest {
    private static final String PASSWORD = "a long password";

    private final TestSite web = TestSite.shared();
    private final Visitor admin = web.as(web.user(Role.ADMIN));

    @Test
    void aNewAccountsLinkSetsItsPasswordOnce() {
        String link = admin.post("/admin/users", "username", "Grace", "name", "<Grace>", "role", "INSTRUCTOR")
                .input("link");
        Visitor grace = web.visitor();
        assertThat(grace.get(link).input("username")).isEqualTo("grace");
        assertThat(grace.post(link, "password", "short").text()).contains("needs 8 to");
        assertThat(grace.post(link, "password", PASSWORD).status()).isEqualTo(303);
        assertThat(grace.get("/account").body()).contains("&lt;Grace&gt;", "Instructor");
        assertThat(web.visitor().get(link).text()).contains("has been used or has expired");
    }

    @Test
    void aNewAccountsLinkEndsWithTheAccountOfTheAdminWhoMadeIt() {
        User leaving = web.user(Role.ADMIN);
        String link = web.as(leaving)
                .post("/admin/users", "username", "spare-admin", "role", "ADMIN")
                .input("link");
        Accounts accounts = web.site().accounts();
        accounts.links().revoke(accounts.users().named("spare-admin").orElseThrow());
        assertThat(web.visitor().status(link))
                .as("after gaining rights in a course")
                .isEqualTo(200);
        assertThat(admin.get("/admin/users/" + leaving.id()).text()).doesNotContain("Disable", "Student", "Instructor");

        accounts.users().reinstate(leaving, Role.STUDENT);
        admin.post("/admin/users/" + leaving.id() + "/disabled", "disabled", "yes");

        assertThat(web.visitor().status(link)).isEqualTo(404);
    }

    @Test
    void aRefusedAccountStaysInTheForm() {
        Reply reply = admin.post("/admin/users", "username", "two words", "name", "Kept Name", "role", "STUDENT");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.input("name")).isEqualTo("Kept Name");
    }

    @Test
    void changesARoleAndDisablesAnAccount() {
        User user = web.user(Role.STUDENT);
        Visitor session = web.as(user);
        String page = "/admin/users/" + user.id();
        admin.post(page, "name", "Renamed Person", "role", "INSTRUCTOR");
        assertThat(admin.get("/admin/users?search=renamed+person").text())
                .contains(user.username() + " Renamed Person Instructor");

        admin.post(page + "/disabled", "disabled", "yes");
        assertThat(session.get("/account").location()).startsWith("/sign-in");
        assertThat(admin.follow(admin.post(page + "/disabled", "disabled", "no"))
                        .text())
                .contains("is enabled");
    }

    @Test
    void resetsNarrowerAccountsOnly() {
        assertThat(admin.post("/admin/users/" + web.user(Role.STUDENT).id() + "/link")
                        .input("link"))
                .contains("/welcome/");
        Reply refused = admin.post("/admin/users/" + web.user(Role.ADMIN).id() + "/link");
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.body()).doesNotContain("/welcome/");
    }

    @Test
    void theSignUpLinkMakesStudentsUntilItIsClosed() {
        String link =
                admin.follow(admin.post("/admin/sign-up", "sign-up", "open")).input("sign-up-link");
        assertThat(web.visitor()
                        .post(link, "username", "newcomer", "password", PASSWORD, "role", "ADMIN")
                        .status())
                .isEqualTo(303);
        assertThat(web.site().accounts().users().named("newcomer").orElseThrow().role())
                .isEqualTo(Role.STUDENT);
        assertThat(web.visitor()
                        .post(link, "username", "Newcomer", "password", PASSWORD)
                        .status())
                .isEqualTo(422);

        admin.post("/admin/sign-up", "sign-up", "closed");
        assertThat(web.visitor()
                        .post(link, "username", "latecomer", "password", PASSWORD)
                        .status())
                .isEqualTo(404);
    }

    @Test
    void turnsPracticeOffForStudents() {
        Visitor student = web.as(web.user(Role.STUDENT));
        admin.post("/admin/practice", "practice", "off");
        try {
            assertThat(student.get("/problems").text()).contains("Practice is turned off");
            assertThat(student.get("/problems/borders").status()).isEqualTo(403);
            assertThat(student.post("/problems/borders/submissions", "source", "class A {}")
                            .status())
                    .isEqualTo(403);
        } finally {
            admin.post("/admin/practice", "practice", "on");
        }
        assertThat(student.get("/problems").text()).contains("0 of ");
    }

    @Test
    void theStatusPageListsWorkersSandboxLayersAndTheQueue() {
        assertThat(admin.get("/admin").text()).contains("Workers 2", "landlock", "seccomp", "Verdicts and runs");
    }

    @Test
    void healthIsPublicAndMetricsNeedTheirToken() {
        assertThat(web.visitor().get("/health").status()).isEqualTo(200);
        assertThat(web.visitor().get("/metrics").status()).isEqualTo(401);
        assertThat(web.api(web.user(Role.ADMIN)).get("/metrics").status()).isEqualTo(401);
        assertThat(web.visitor()
                        .withToken(TestSite.METRICS_TOKEN)
                        .get("/metrics")
                        .body())
                .contains("# TYPE stringent_");
    }
}
