package stringent.web.admin;

import java.util.Arrays;
import java.util.List;
import stringent.account.Accounts;
import stringent.account.Links;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.SignUp;
import stringent.account.User;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.web.http.Access;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** An admin's work on the site's accounts. */
public final class UserRoutes {
    private static final int PAGE_ROWS = 50;

    private final Accounts accounts;
    private final SignUp signUp;

    public UserRoutes(Accounts accounts, SignUp signUp) {
        this.accounts = accounts;
        this.signUp = signUp;
    }

    public void addTo(Routes routes) {
        routes.get("/admin/users", Access.ADMIN, this::list);
        routes.post("/admin/users", Access.ADMIN, this::add).orShow(this::list);
        routes.post("/admin/sign-up", Access.ADMIN, this::turnSignUp);

        Access<User> subject = Access.ADMIN.loading(this::subject);
        routes.get("/admin/users/{user}", subject, this::page);
        routes.post("/admin/users/{user}", subject, this::save).orShow(this::page);
        routes.post("/admin/users/{user}/link", subject, this::issueLink).orShow(this::page);
        routes.post("/admin/users/{user}/disabled", subject, this::setDisabled).orShow(this::page);
    }

    private User subject(Request request) {
        return accounts.users().find(request.id("user")).orElseThrow(() -> new NotFound("There is no such account."));
    }

    private Response list(Request request, User admin) {
        String search = request.query("search").orElse("").strip();
        int skip = (int) Math.min(request.queryNumber("skip").orElse(0L), Integer.MAX_VALUE - PAGE_ROWS);
        List<User> users = accounts.users().search(search, skip, PAGE_ROWS + 1);
        return Response.page("admin/users")
                .with("users", users.subList(0, Math.min(users.size(), PAGE_ROWS)))
                .with("search", search)
                .with("nextSkip", users.size() > PAGE_ROWS ? skip + PAGE_ROWS : null)
                .with("roles", Role.values())
                .with(
                        "signUpUrl",
                        signUp.code()
                                .map(code -> request.absoluteUrl("/sign-up/" + code))
                                .orElse(null));
    }

    private Response add(Request request, User admin) {
        Form form = request.form();
        User user = accounts.users()
                .create(new NewUser(form.text("username"), form.text("name"), form.text("email"), role(form)));

        return withLink(request, user, accounts.links().issueToNew(admin, user)).notice("The account is made.");
    }

    private Response turnSignUp(Request request, User admin) {
        if (request.form().text("sign-up").equals("open")) {
            signUp.open();
            return Response.redirect("/admin/users").notice("Sign-up is open. Give your students the link below.");
        }
        signUp.close();
        return Response.redirect("/admin/users").notice("Sign-up is closed, and its link no longer works.");
    }

    private Response page(Request request, User user) {
        return Response.page("admin/user")
                .with("user", user)
                .with("roles", Role.values())
                .with("hasPassword", accounts.passwords().isSet(user))
                .with("mayReset", Links.mayReset(request.user(), user));
    }

    private Response save(Request request, User user) {
        Form form = request.form();
        NewUser details = new NewUser(user.username(), form.text("name"), form.text("email"), role(form));
        if (details.role() != user.role()) {
            accounts.users().setRole(request.user(), user, details.role());
        }
        accounts.users().rename(user, details.name(), details.email());
        return Response.redirect("/admin/users/" + user.id()).notice("The account is saved.");
    }

    private Response issueLink(Request request, User user) {
        return withLink(request, user, accounts.links().issue(request.user(), user));
    }

    private Response setDisabled(Request request, User user) {
        boolean disabled = request.form().text("disabled").equals("yes");
        accounts.users().setDisabled(request.user(), user, disabled);
        return Response.redirect("/admin/users/" + user.id())
                .notice(disabled ? "The account is disabled. Its work stays." : "The account is enabled.");
    }

    private Response withLink(Request request, User user, String secret) {
        return Response.page("admin/link")
                .with("user", user)
                .with("link", request.absoluteUrl(Links.path(secret)))
                .with("days", Links.LIFETIME.toDays());
    }

    private static Role role(Form form) {
        return Arrays.stream(Role.values())
                .filter(role -> role.name().equals(form.text("role")))
                .findFirst()
                .orElseThrow(() -> new UserError("Choose a role: student, instructor or admin."));
    }
}
