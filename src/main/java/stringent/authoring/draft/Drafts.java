package stringent.authoring.draft;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.database.Database;
import stringent.exchange.Forks;
import stringent.exchange.Imported;
import stringent.exchange.Template;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.problem.Comparison;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.store.Problems;
import stringent.store.StoredProblem;

/** Starts drafts, lets their authors in, and is the gate through which their files are changed. */
public final class Drafts {
    private static final String SELECT = """
            select d.id, d.name, d.title, d.owner_id, d.problem_id, d.files_hash, d.notes, u.username as saved_by,
                   d.saved_at, v.number as version_number, v.hash as version_hash, coalesce(p.shared, false) as shared
            from drafts d join users u on u.id = d.saved_by
            left join problems p on p.id = d.problem_id left join problem_versions v on v.id = p.current_version_id
            where\s""";
    private static final String AUTHORED = "d.id in (select draft_id from draft_authors where user_id = ?)";

    private final Database database;
    private final Clock clock;
    private final Problems problems;
    private final DraftFiles files;

    Drafts(Database database, Clock clock, Problems problems) {
        this.database = database;
        this.clock = clock;
        this.problems = problems;
        this.files = new DraftFiles(database);
    }

    public Authorship start(User author, String title, Template template) {
        return start(author, title, "", template);
    }

    /** An empty address is made from the title. */
    public Authorship start(User author, String title, String address, Template template) {
        Settings.checkTitle(title);
        PackageFiles start = template.files(title.strip());
        if (!address.isEmpty() && isTaken(Addresses.checked(address))) {
            throw Addresses.taken(address);
        }
        String name = address.isEmpty() ? Addresses.from(ProblemLoader.checkManifest(start)) : address;
        return create(author, name, start, null, List.of());
    }

    /** The caller has checked that the author may see the original. */
    public Authorship fork(User author, StoredProblem stored, Problem original) {
        return create(author, stored.name(), Forks.of(original, original.title()), stored.id(), List.of());
    }

    /** Also takes a package that cannot be judged as it stands, so that it can be mended here. */
    public Authorship adopt(User author, Imported imported) {
        String fromTitle = ProblemLoader.nameFrom(titleOf(imported.files(), ""));
        boolean titleSaysMore = Addresses.isStandIn(imported.name()) && !Addresses.isStandIn(fromTitle);
        return create(author, titleSaysMore ? fromTitle : imported.name(), imported.files(), null, imported.notes());
    }

    /** To anyone but its authors and the site's admins, a draft looks as if it did not exist. */
    public Authorship enter(User user, long draftId) {
        return find(user, "d.id = ?", draftId)
                .orElseThrow(() -> new NotFound("There is no such draft, or you are not one of its authors."));
    }

    /** The working copy of a published problem, if this user may edit it. */
    public Optional<Authorship> behind(User user, StoredProblem problem) {
        return find(user, "d.problem_id = ?", problem.id());
    }

    /** Its authors may, and admins, who can also export from the command line a problem that has no working copy. */
    public boolean mayExport(User user, long problemId) {
        return user.isAdmin() || find(user, "d.problem_id = ?", problemId).isPresent();
    }

    /** The newest fork that this user has made of a problem. */
    public Optional<Authorship> forkOf(User user, StoredProblem problem) {
        return select("d.forked_from = ? and d.owner_id = ? order by d.id desc", problem.id(), user.id()).stream()
                .findFirst()
                .map(draft -> new Authorship(draft, user));
    }

    /** Those that this user is an author of, or for an admin all: the last saved first. */
    public List<Draft> of(User user) {
        String order = " order by d.saved_at desc, d.id desc";
        return user.isAdmin() ? select("true" + order) : select(AUTHORED + order, user.id());
    }

    public PackageFiles files(Draft draft) {
        return files.read(draft.id());
    }

    /** The draft as a problem, or a {@link UserError} that says what it still lacks. */
    public Problem load(Draft draft) {
        return ProblemLoader.load(draft.name(), files(draft));
    }

    /** For workers, whose database role knows nothing of accounts. */
    Problem load(long draftId) {
        String name = database.read(handle -> handle.select("select name from drafts where id = ?", draftId)
                        .mapTo(String.class)
                        .findOne())
                .orElseThrow(() -> new NotFound("This draft has been deleted."));
        return ProblemLoader.load(name, files.read(draftId));
    }

    /** Changes to one draft take turns, and each starts from the files as the one before left them. */
    public void change(Authorship author, UnaryOperator<PackageFiles> edit) {
        long id = author.draft().id();
        database.write(handle -> {
            Draft now = lock(id);
            PackageFiles before = files.read(id);
            PackageFiles after = keepingComparison(before, edit.apply(before));
            if (!after.hash().equals(before.hash())) {
                files.replace(id, before, after);
                handle.execute(
                        "update drafts set title = ?, files_hash = ?, saved_by = ?, saved_at = ? where id = ?",
                        titleOf(after, now.title()),
                        after.hash(),
                        author.user().id(),
                        clock.instant(),
                        id);
            }
        });
    }

    /**
     * A change that may bring large files. They are stored first, since on H2 a transaction holds up every submission.
     * The edit may be applied twice, so it must do nothing else.
     */
    public void add(Authorship author, UnaryOperator<PackageFiles> edit) {
        PackageFiles seen = files(author.draft());
        PackageFiles planned = edit.apply(seen);
        files.storeContents(planned.only(path -> DraftFiles.differs(seen, planned, path)));
        change(author, now -> now.hash().equals(seen.hash()) ? planned : edit.apply(now));
    }

    public void rename(Authorship author, String name) {
        boolean published = problems.named(Addresses.checked(name)).isPresent();
        database.write(handle -> {
            Draft now = lock(author.draft().id());
            if (now.name().equals(name)) {
                return;
            }
            if (now.problemId() != null) {
                throw new UserError("A published problem keeps its name, since links and scripts use it.");
            }
            if (published || !select("d.name = ?", name).isEmpty()) {
                throw Addresses.taken(name);
            }
            handle.execute("update drafts set name = ? where id = ?", name, now.id());
        });
    }

    public void delete(Authorship author) {
        author.requireOwner();
        database.write(handle -> {
            if (lock(author.draft().id()).problemId() != null) {
                throw new UserError("A published problem cannot be deleted, since results may name its versions.");
            }
            handle.execute("delete from drafts where id = ?", author.draft().id());
        });
    }

    /** The draft as it is now. Inside a transaction, it stays so until that ends. */
    Draft lock(long id) {
        return database.transaction(handle -> handle.select("select id from drafts where id = ? for update", id)
                .mapTo(long.class)
                .findOne()
                .map(found -> select("d.id = ?", found).get(0))
                .orElseThrow(() -> new NotFound("This draft has been deleted.")));
    }

    private Authorship create(
            User author, String wantedName, PackageFiles start, @Nullable Long forkedFrom, List<String> notes) {
        if (!author.mayTeach()) {
            throw new NotAllowed("Only instructors may write problems.");
        }
        files.storeContents(start);
        List<String> published =
                problems.all().stream().map(StoredProblem::name).toList();
        return database.transaction(handle -> {
            String name = wantedName;
            for (int copy = 2; published.contains(name) || !insert(handle, name, author, start); copy++) {
                name = ProblemLoader.nameFrom(wantedName) + "-" + copy;
            }
            long id = select("d.name = ?", name).get(0).id();
            handle.execute(
                    "update drafts set notes = ?, forked_from = ? where id = ?",
                    String.join("\n", notes).replace('\0', ' '),
                    forkedFrom,
                    id);
            handle.execute("insert into draft_authors (draft_id, user_id) values (?, ?)", id, author.id());
            files.replace(id, PackageFiles.EMPTY, start);
            return enter(author, id);
        });
    }

    private boolean isTaken(String name) {
        return problems.named(name).isPresent() || !select("d.name = ?", name).isEmpty();
    }

    private boolean insert(Handle handle, String name, User author, PackageFiles start) {
        return handle.execute("""
                insert into drafts (name, title, owner_id, files_hash, notes, saved_by, saved_at)
                values (?, ?, ?, ?, '', ?, ?) on conflict do nothing""", name, titleOf(start, name), author.id(), start.hash(), author.id(), clock.instant())
                == 1;
    }

    private static PackageFiles keepingComparison(PackageFiles before, PackageFiles after) {
        boolean hadShape = before.has(Layout.SHAPE);
        return hadShape && !after.has(Layout.SHAPE) ? Comparison.pinDefault(after, true) : after;
    }

    private static String titleOf(PackageFiles files, String whileUnreadable) {
        try {
            return ProblemLoader.checkManifest(files);
        } catch (UserError unfinished) {
            return whileUnreadable;
        }
    }

    private Optional<Authorship> find(User user, String condition, long id) {
        List<Draft> found =
                user.isAdmin() ? select(condition, id) : select(condition + " and " + AUTHORED, id, user.id());
        return found.stream().filter(draft -> user.mayTeach()).findFirst().map(draft -> new Authorship(draft, user));
    }

    private List<Draft> select(String condition, Object... arguments) {
        return database.read(handle ->
                handle.select(SELECT + condition, arguments).mapTo(Draft.class).list());
    }
}
