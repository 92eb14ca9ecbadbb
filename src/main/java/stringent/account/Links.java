package stringent.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import stringent.database.Database;
import stringent.files.Hashes;
import stringent.files.NotAllowed;
import stringent.files.UserError;

/**
 * One-time links, which set an account's password or create the first admin. Looking at one does not use it up, since
 * mail scanners and chat previews open links too. An account has one live link at a time.
 */
public final class Links {
    public static final Duration LIFETIME = Duration.ofDays(14);

    /** A live link. It has no user when it creates the first admin. */
    public record Link(@Nullable User user) {}

    private record Row(@Nullable Long userId, Role userRole) {}

    private final Database database;
    private final Clock clock;
    private final Users users;
    private final Passwords passwords;

    Links(Database database, Clock clock, Users users, Passwords passwords) {
        this.database = database;
        this.clock = clock;
        this.users = users;
        this.passwords = passwords;
    }

    /** Where a link's page is, below the site's address. */
    public static String path(String secret) {
        return "/welcome/" + secret;
    }

    /** Whoever holds a link holds the account, so nobody gets one for an account with equal or wider rights. */
    public static boolean mayReset(User actor, User target) {
        return actor.role().isWiderThan(target.role());
    }

    /** Returns a link's secret. This checks roles on the site; rights within courses are the caller's to check. */
    public String issue(User actor, User target) {
        User current = users.find(target.id()).orElseThrow();
        if (!mayReset(actor, current)) {
            throw new NotAllowed("You cannot reset an account with rights equal to or wider than your own.");
        }
        return store(current, actor.id());
    }

    /** For an account that this admin has just made. That resets nobody's password, so its role does not matter. */
    public String issueToNew(User admin, User created) {
        return store(created, admin.id());
    }

    /** For whoever runs the server, who needs no account. */
    public String issueAsOperator(User target) {
        return store(target, null);
    }

    /** A link that creates the first admin; empty once there is one. */
    public Optional<String> issueFirstAdmin() {
        return users.hasAdmin() ? Optional.empty() : Optional.of(store(null, null));
    }

    /** Voids the link that an instructor was given for this account. Call it when the account gains rights in a course. */
    public void revoke(User target) {
        database.write(handle -> handle.execute(
                "delete from one_time_links where user_id = ? and issued_by in (select id from users where role <> 'ADMIN')",
                target.id()));
    }

    /** Empty when the link is unknown, used, replaced or expired. */
    public Optional<Link> find(String secret) {
        return database.read(handle -> handle.select(
                                "select user_id, user_role from one_time_links where secret_hash = ? and expires_at > ?",
                                Hashes.sha256(secret),
                                clock.instant())
                        .mapTo(Row.class)
                        .findOne())
                .flatMap(this::stillValid);
    }

    /** Uses up an account's link. Whoever had the account before loses their sessions and tokens. */
    public User setPassword(String secret, String password) {
        User user = find(secret).map(Link::user).orElseThrow(Links::spent);
        String hash = Passwords.checkedHash(password);
        database.write(handle -> {
            useUp(handle, secret);
            passwords.store(user, hash);
        });
        return user;
    }

    /** Uses up the first admin's link. */
    public User createAdmin(String secret, String username, String name, String password) {
        if (find(secret).filter(link -> link.user() == null).isEmpty()) {
            throw spent();
        }
        NewUser details = new NewUser(username, name, "", Role.ADMIN);
        String hash = Passwords.checkedHash(password);
        return database.transaction(handle -> {
            useUp(handle, secret);
            handle.execute("delete from one_time_links where user_id is null");
            User admin = users.create(details);
            passwords.store(admin, hash);
            return admin;
        });
    }

    private Optional<Link> stillValid(Row row) {
        if (row.userId() == null) {
            return users.hasAdmin() ? Optional.empty() : Optional.of(new Link(null));
        }
        return users.find(row.userId())
                .filter(user -> !user.disabled() && !user.role().isWiderThan(row.userRole()))
                .map(Link::new);
    }

    private String store(@Nullable User target, @Nullable Long issuedBy) {
        if (target != null && target.disabled()) {
            throw new UserError("The account " + target.username() + " is disabled.");
        }
        String secret = Secrets.next();
        database.write(handle -> {
            if (target != null) {
                handle.execute("delete from one_time_links where user_id = ?", target.id());
            }
            handle.execute(
                    """
                    insert into one_time_links (secret_hash, user_id, issued_by, user_role, expires_at)
                    values (?, ?, ?, ?, ?)""",
                    Hashes.sha256(secret),
                    target == null ? null : target.id(),
                    issuedBy,
                    target == null ? Role.ADMIN : target.role(),
                    clock.instant().plus(LIFETIME));
        });
        return secret;
    }

    private static void useUp(Handle handle, String secret) {
        if (handle.execute("delete from one_time_links where secret_hash = ?", Hashes.sha256(secret)) == 0) {
            throw spent();
        }
    }

    private static UserError spent() {
        return new UserError("This link has been used or has expired. Ask whoever gave it to you for a new one.");
    }
}
