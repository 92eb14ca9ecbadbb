package stringent.store;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import stringent.database.Database;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.problem.Catalogue;
import stringent.problem.Problem;

/**
 * The site's problems: the catalogue and those that instructors publish. It checks nobody's rights. The catalogue is
 * stored in the background, and a lookup that comes before that is done waits for it.
 */
public final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String SELECT = """
            select p.id, p.name, p.owner_id, p.shared, p.catalogue, v.id as version_id, v.number as version_number,
                   v.title, v.topic, v.difficulty,
                   array(select a.user_id from drafts d join draft_authors a on a.draft_id = d.id
                         where d.problem_id = p.id order by a.user_id) as author_ids
            from problems p join problem_versions v on v.id = p.current_version_id\s""";

    private final Database database;
    private final Clock clock;
    private final Versions versions;
    private @Nullable CompletableFuture<?> catalogueStored;

    public Problems(Database database, Clock clock, Versions versions) {
        this.database = database;
        this.clock = clock;
        this.versions = versions;
    }

    /** By name. */
    public List<StoredProblem> all() {
        return select("order by p.name");
    }

    public Optional<StoredProblem> named(String name) {
        return select("where p.name = ?", name).stream().findFirst();
    }

    public StoredProblem get(long id) {
        return select("where p.id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no such problem."));
    }

    /** Stores a new problem under its own name. One with no owner is shared, or nobody could assign it. */
    public ProblemVersion create(Problem problem, @Nullable Long ownerId) {
        awaitCatalogue();
        versions.storeContents(problem);
        return database.transaction(handle -> {
            if (!insert(handle, problem.name(), ownerId, false)) {
                throw new UserError(
                        "This site already has a problem called " + problem.name() + ". Choose another name.");
            }
            return makeCurrent(handle, problem.name(), problem, ownerId);
        });
    }

    /** Makes these files the current version. Assignments and results keep the versions that they name. */
    public ProblemVersion update(StoredProblem stored, Problem problem, @Nullable Long authorId) {
        if (stored.catalogue()) {
            throw new UserError(stored.name() + " belongs to the catalogue. Publish your version under another name.");
        }
        versions.storeContents(problem);
        return database.transaction(handle -> makeCurrent(handle, stored.name(), problem, authorId));
    }

    public void setShared(StoredProblem problem, boolean shared) {
        database.write(handle ->
                handle.execute("update problems set shared = ? where id = ? and not catalogue", shared, problem.id()));
    }

    /** Begins to store whatever is new in this release's catalogue, on a thread of its own and so in no caller's transaction. */
    public synchronized CompletableFuture<?> storeCatalogue() {
        if (catalogueStored == null || catalogueStored.isCompletedExceptionally()) {
            catalogueStored =
                    CompletableFuture.runAsync(this::storeNewVersions, work -> new Thread(work, "catalogue").start());
        }
        return catalogueStored;
    }

    private void awaitCatalogue() {
        CompletableFuture<?> stored = storeCatalogue();
        if (!stored.isDone() && database.read(Handle::isInTransaction)) {
            // That thread may be waiting for this transaction to end, so the work is done here as well.
            storeNewVersions();
            return;
        }
        try {
            stored.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void storeNewVersions() {
        Set<String> known =
                database.read(handle -> handle.select("""
                        select p.name || ' ' || v.hash from problems p join problem_versions v on v.problem_id = p.id""").mapTo(String.class).set());
        for (String name : Catalogue.names()) {
            if (!known.contains(name + " " + Catalogue.files(name).hash())) {
                storeBundled(Catalogue.load(name));
            }
        }
    }

    private void storeBundled(Problem problem) {
        versions.storeContents(problem);
        boolean stored = database.unsyncedTransaction(handle -> {
            insert(handle, problem.name(), null, true);
            boolean ours = handle.select("select catalogue from problems where name = ?", problem.name())
                    .mapTo(boolean.class)
                    .one();
            if (ours) {
                makeCurrent(handle, problem.name(), problem, null);
            }
            return ours;
        });
        if (!stored) {
            LOG.warn("The catalogue's {} is left out, since the site has a problem of that name", problem.name());
        }
    }

    private boolean insert(Handle handle, String name, @Nullable Long ownerId, boolean catalogue) {
        return handle.execute("""
                insert into problems (name, owner_id, shared, catalogue, created_at) values (?, ?, ?, ?, ?)
                on conflict do nothing""", name, ownerId, ownerId == null, catalogue, clock.instant()) == 1;
    }

    private ProblemVersion makeCurrent(Handle handle, String name, Problem problem, @Nullable Long authorId) {
        long id = handle.select("select id from problems where name = ? for update", name)
                .mapTo(long.class)
                .one();
        ProblemVersion version = versions.add(handle, id, problem, authorId);
        handle.execute("update problems set current_version_id = ? where id = ?", version.id(), id);
        return version;
    }

    private List<StoredProblem> select(String rest, Object... arguments) {
        awaitCatalogue();
        return database.read(handle -> handle.select(SELECT + rest, arguments)
                .mapTo(StoredProblem.class)
                .list());
    }
}
