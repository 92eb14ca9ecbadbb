package stringent.web.account;

import stringent.account.Accounts;
import stringent.account.User;
import stringent.web.http.Access;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** One's own account: its password and its API tokens. */
public final class AccountRoutes {
    private final Accounts accounts;

    public AccountRoutes(Accounts accounts) {
        this.accounts = accounts;
    }

    public void addTo(Routes routes) {
        routes.get("/account", Access.SIGNED_IN, this::page);
        routes.post("/account/password", Access.SIGNED_IN, this::changePassword).orShow(this::page);
        routes.post("/account/tokens", Access.SIGNED_IN, this::createToken).orShow(this::page);
        routes.post("/account/tokens/{token}/revoke", Access.SIGNED_IN, this::revokeToken);
    }

    private Response page(Request request, User user) {
        return Response.page("account/account")
                .with("tokens", accounts.tokens().list(user))
                .with("siteUrl", request.absoluteUrl(""));
    }

    private Response changePassword(Request request, User user) {
        Form form = request.form();
        accounts.passwords()
                .change(user, form.text("current-password"), form.text("password"), request.clientAddress());
        request.signIn(user);
        return Response.redirect("/account")
                .notice("Your password is changed. Other browsers are signed out, and any API tokens are revoked.");
    }

    private Response createToken(Request request, User user) {
        String secret = accounts.tokens().create(user, request.form().text("label"));
        return page(request, user).with("newToken", secret);
    }

    private Response revokeToken(Request request, User user) {
        accounts.tokens().revoke(user, request.id("token"));
        return Response.redirect("/account").notice("The token is revoked.");
    }
}
