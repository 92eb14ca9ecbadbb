package stringent.account;

import java.time.Duration;
import java.util.Optional;
import stringent.database.Database;
import stringent.database.SiteSettings;
import stringent.files.NotFound;

/** A link that an admin may open, by which anyone who has it makes themselves a student's account. */
public final class SignUp {
    private static final String SETTING = "sign-up-code";

    private static final Throttle.Limit PER_ADDRESS =
            new Throttle.Limit(500, Duration.ofMinutes(10), "Too many sign-ups from this address.");

    private final Database database;
    private final SiteSettings settings;
    private final Accounts accounts;

    public SignUp(Database database, Accounts accounts) {
        this.database = database;
        this.settings = new SiteSettings(database);
        this.accounts = accounts;
    }

    /** The secret part of the link; empty while sign-up is closed. */
    public Optional<String> code() {
        return settings.get(SETTING).filter(code -> !code.isEmpty());
    }

    /** Opens sign-up under a new code, which voids the one before. */
    public void open() {
        settings.set(SETTING, Secrets.next());
    }

    public void close() {
        settings.set(SETTING, "");
    }

    /** Returns the code if it is the live one. */
    public String check(String offered) {
        return code().filter(code -> Secrets.match(offered, code))
                .orElseThrow(() -> new NotFound("This sign-up link is closed. Ask your instructor for a new one."));
    }

    public User register(String code, String username, String name, String password, String clientAddress) {
        check(code);
        NewUser details = new NewUser(username, name, "", Role.STUDENT);
        Runnable unused = accounts.throttle().use("sign-up from " + clientAddress, PER_ADDRESS);
        String hash = Passwords.checkedHash(password);
        return database.transaction(handle -> {
            User user = accounts.users().create(details);
            accounts.passwords().store(user, hash);
            return user;
        });
    }
}
