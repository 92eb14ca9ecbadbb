package stringent.account;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stringent.database.Database;
import stringent.files.NotAllowed;
import stringent.files.TooMany;
import stringent.files.UserError;

/** Checks and changes passwords, and throttles guessing. */
public final class Passwords {
    private static final int MIN_LENGTH = 8;
    private static final int MAX_LENGTH = 256;

    private static final String REASON = "Too many failed attempts to sign in.";

    // The tight limit is per address, so that a classmate cannot cheaply lock someone out of an exam; the limit on an
    // address alone is loose, because a whole campus may share one.
    private static final Throttle.Limit PER_ACCOUNT_AND_ADDRESS = new Throttle.Limit(5, Duration.ofMinutes(5), REASON);
    private static final Throttle.Limit PER_ACCOUNT = new Throttle.Limit(50, Duration.ofMinutes(15), REASON);
    private static final Throttle.Limit PER_ADDRESS = new Throttle.Limit(500, Duration.ofMinutes(5), REASON);

    private final Database database;
    private final Users users;
    private final Throttle throttle;

    Passwords(Database database, Users users, Throttle throttle) {
        this.database = database;
        this.users = users;
        this.throttle = throttle;
    }

    /** The account that these belong to. Throws {@link TooMany}, or a {@link UserError} to show beside the form. */
    public User check(String username, String password, String clientAddress) {
        String name = NewUser.normalised(username);
        List<Runnable> attempt = countAttempt(name, clientAddress);
        Optional<User> user = users.named(name);
        if (!matches(user.flatMap(this::storedHash), password)) {
            throw new UserError("The username or the password is wrong.");
        }
        attempt.forEach(Runnable::run);
        if (user.orElseThrow().disabled()) {
            throw new NotAllowed("This account is disabled. Ask an admin of the site.");
        }
        return user.orElseThrow();
    }

    /** Changes one's own password and ends all one's sessions and tokens, so the caller opens a new session. */
    public void change(User user, String current, String replacement, String clientAddress) {
        List<Runnable> attempt = countAttempt(user.username(), clientAddress);
        if (!matches(storedHash(user), current)) {
            throw new UserError("The current password is wrong.");
        }
        attempt.forEach(Runnable::run);
        set(user, replacement);
    }

    /** Sets a password with no question asked, and ends the account's sessions, tokens and links. */
    public void set(User user, String password) {
        store(user, checkedHash(password));
    }

    /** Checks and hashes a password, which is slow, now; the result stores it, and can be used inside a transaction. */
    public Consumer<User> prepare(String password) {
        String hash = checkedHash(password);
        return user -> store(user, hash);
    }

    public boolean isSet(User user) {
        return storedHash(user).isPresent();
    }

    /** Slow on purpose, so call it outside a transaction. */
    static String checkedHash(String password) {
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
            throw new UserError("A password needs " + MIN_LENGTH + " to " + MAX_LENGTH + " characters.");
        }
        return PasswordHasher.hash(password);
    }

    /** Whoever knew the old password may have made tokens, so those end too. A first password leaves them. */
    void store(User user, String hash) {
        database.write(handle -> {
            if (isSet(user)) {
                Users.revokeAccess(handle, user);
            }
            handle.execute(
                    "insert into passwords (user_id, hash) values (?, ?) on conflict do nothing", user.id(), hash);
            handle.execute("update passwords set hash = ? where user_id = ?", hash, user.id());
            handle.execute("delete from sessions where user_id = ?", user.id());
            handle.execute("delete from one_time_links where user_id = ?", user.id());
            throttle.forget("sign-in as " + user.username());
        });
    }

    private List<Runnable> countAttempt(String username, String address) {
        List<Runnable> undo = new ArrayList<>();
        try {
            undo.add(throttle.use("sign-in from " + address + " as " + username, PER_ACCOUNT_AND_ADDRESS));
            undo.add(throttle.use("sign-in as " + username, PER_ACCOUNT));
            undo.add(throttle.use("sign-in from " + address, PER_ADDRESS));
            return undo;
        } catch (TooMany e) {
            undo.forEach(Runnable::run);
            throw e;
        }
    }

    private static boolean matches(Optional<String> hash, String password) {
        if (password.isEmpty() || password.length() > MAX_LENGTH) {
            return false;
        }
        if (hash.isEmpty()) {
            // Take as long as for a real account, or the time would tell which usernames exist.
            String unused = PasswordHasher.hash(password);
            return false;
        }
        return PasswordHasher.matches(password, hash.get());
    }

    private Optional<String> storedHash(User user) {
        return database.read(handle -> handle.select("select hash from passwords where user_id = ?", user.id())
                .mapTo(String.class)
                .findOne());
    }
}
