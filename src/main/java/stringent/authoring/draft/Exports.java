package stringent.authoring.draft;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import stringent.authoring.Exporter;
import stringent.database.Database;
import stringent.exchange.Export;
import stringent.exchange.ExportFormat;
import stringent.files.Content;
import stringent.files.Folders;
import stringent.files.UserError;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.queue.JobHandler;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;
import stringent.queue.Turn;
import stringent.store.ContentStore;
import stringent.store.ProblemVersion;
import stringent.store.Versions;

/** Published versions as zips for other judges. Building one runs the author's code, so it is work for a worker. */
public final class Exports {
    static final JobKind EXPORT = new JobKind("export", Lane.BACKGROUND);

    /** With neither a hash nor a fault, it is still being built. */
    public record State(
            @Nullable String contentHash,
            @Nullable Long sizeBytes,
            @Nullable String fault) {
        public boolean isPending() {
            return contentHash == null && fault == null;
        }
    }

    private final Database database;
    private final JobQueue queue;
    private final Versions versions;
    private final ContentStore contents;

    Exports(Database database, JobQueue queue, Versions versions) {
        this.database = database;
        this.queue = queue;
        this.versions = versions;
        this.contents = new ContentStore(database);
    }

    /** Does nothing if the zip is there, or on its way. */
    public void request(Authorship author, ProblemVersion version) {
        database.write(handle -> {
            handle.execute("delete from exports where version_id = ? and fault is not null", version.id());
            if (handle.execute("insert into exports (version_id) values (?) on conflict do nothing", version.id())
                    == 1) {
                // A job that has just recorded its failure may still hold the last key.
                queue.add(
                        EXPORT,
                        version.id() + " " + UUID.randomUUID(),
                        author.user().id());
            }
        });
    }

    /** Empty until someone asks for it. */
    public Optional<State> state(ProblemVersion version) {
        return database.read(handle -> handle.select(
                        "select content_hash, size_bytes, fault from exports where version_id = ?", version.id())
                .mapTo(State.class)
                .findOne());
    }

    public Optional<Content> zip(ProblemVersion version) {
        return state(version)
                .flatMap(built -> built.contentHash() == null || built.sizeBytes() == null
                        ? Optional.empty()
                        : Optional.of(contents.get(built.contentHash(), built.sizeBytes())));
    }

    /** Writes a built {@link #zip} in any form. The other forms run no code, so they are made as they are sent. */
    public static void write(Content zip, ExportFormat format, String folder, OutputStream out) throws IOException {
        if (format == ExportFormat.CURRENT) {
            zip.writeTo(out);
            return;
        }
        Path file = Files.createTempFile("stringent-export", ".zip");
        try {
            try (OutputStream copy = Files.newOutputStream(file)) {
                zip.writeTo(copy);
            }
            format.of(PackageFiles.fromZip(file).under(folder), note -> {}).writeZip(out, folder + "/");
        } finally {
            Folders.delete(file);
        }
    }

    JobHandler job(Exporter exporter) {
        return new JobHandler() {
            @Override
            public void run(String key, Turn turn) {
                build(versionOf(key), exporter);
            }

            @Override
            public void giveUp(String key, Throwable cause) {
                String fault =
                        cause instanceof UserError ? cause.getMessage() : "The judge could not finish. Try again.";
                database.write(handle ->
                        handle.execute("update exports set fault = ? where version_id = ?", fault, versionOf(key)));
            }
        };
    }

    private static long versionOf(String key) {
        return Long.parseLong(key.substring(0, key.indexOf(' ')));
    }

    private void build(long versionId, Exporter exporter) {
        Problem problem = versions.load(versionId);
        try {
            Path file = Files.createTempFile("stringent-export", ".zip");
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    exporter.export(problem).writeZip(out, Export.folderName(problem.name()) + "/");
                }
                Content zip = Content.of(file);
                contents.put(zip);
                database.write(handle -> handle.execute(
                        "update exports set content_hash = ?, size_bytes = ? where version_id = ?",
                        zip.sha256(),
                        zip.sizeBytes(),
                        versionId));
            } finally {
                Folders.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
