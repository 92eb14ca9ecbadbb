package stringent.store;

import java.time.Clock;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import stringent.database.Database;
import stringent.files.Content;
import stringent.files.NotFound;
import stringent.problem.Catalogue;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;

/** Problem versions: written once, and read back by any node with no shared disk. */
public final class Versions {
    private static final int KEPT_LOADED = 100;
    private static final String SELECT = """
            select v.id, v.problem_id, p.name, v.number, v.hash, v.title, v.author_id, v.created_at
            from problem_versions v join problems p on p.id = v.problem_id where\s""";

    private record FileRow(String path, String contentHash, long sizeBytes) {}

    private final Database database;
    private final Clock clock;
    private final ContentStore contents;
    private final Map<Long, Problem> loaded = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Long, Problem> eldest) {
            return size() > KEPT_LOADED;
        }
    });

    public Versions(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.contents = new ContentStore(database);
    }

    public ProblemVersion get(long versionId) {
        return select("v.id = ?", versionId).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no such version of a problem."));
    }

    /** Newest first. */
    public List<ProblemVersion> of(long problemId) {
        return select("v.problem_id = ? order by v.number desc", problemId);
    }

    /** The version's whole package. Recently used ones are kept, so this is cheap. */
    public Problem load(long versionId) {
        Problem problem = loaded.get(versionId);
        if (problem == null) {
            problem = read(get(versionId));
            loaded.put(versionId, problem);
        }
        return problem;
    }

    /** Call before the transaction that adds the version, which then stays short however large the files are. */
    void storeContents(Problem problem) {
        problem.files().asMap().values().forEach(contents::put);
    }

    /** The version with these files, new unless the problem has had them before. The caller locks the problem's row. */
    ProblemVersion add(Handle handle, long problemId, Problem problem, @Nullable Long authorId) {
        return withHash(problemId, problem.hash()).orElseGet(() -> {
            handle.execute(
                    """
                    insert into problem_versions (problem_id, number, hash, title, topic, difficulty, author_id, created_at)
                    values (?, ?, ?, ?, ?, ?, ?, ?)""",
                    problemId,
                    of(problemId).size() + 1,
                    problem.hash(),
                    problem.title(),
                    problem.topic().orElse(""),
                    problem.difficulty().orElse(""),
                    authorId,
                    clock.instant());
            ProblemVersion version = withHash(problemId, problem.hash()).orElseThrow();
            PreparedBatch batch = handle.prepareBatch(
                    "insert into problem_files (version_id, path, content_hash, size_bytes) values (?, ?, ?, ?)");
            problem.files()
                    .asMap()
                    .forEach((path, file) -> batch.add(version.id(), path, file.sha256(), file.sizeBytes()));
            batch.execute();
            return version;
        });
    }

    private Optional<ProblemVersion> withHash(long problemId, String hash) {
        return select("v.problem_id = ? and v.hash = ?", problemId, hash).stream()
                .findFirst();
    }

    private Problem read(ProblemVersion version) {
        if (Catalogue.names().contains(version.name())
                && Catalogue.files(version.name()).hash().equals(version.hash())) {
            return Catalogue.load(version.name());
        }
        Map<String, Content> byPath = new HashMap<>();
        database.read(handle -> handle.select(
                                "select path, content_hash, size_bytes from problem_files where version_id = ?",
                                version.id())
                        .mapTo(FileRow.class)
                        .list())
                .forEach(file -> byPath.put(file.path(), contents.get(file.contentHash(), file.sizeBytes())));
        PackageFiles files = PackageFiles.of(byPath);
        if (!files.hash().equals(version.hash())) {
            throw new IllegalStateException("The files of " + version.name() + ", version " + version.number()
                    + ", do not match its hash. Restore a backup.");
        }
        return ProblemLoader.load(version.name(), files);
    }

    private List<ProblemVersion> select(String condition, Object... arguments) {
        return database.read(handle -> handle.select(SELECT + condition, arguments)
                .mapTo(ProblemVersion.class)
                .list());
    }
}
