package stringent.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import stringent.files.RelativeNames;
import stringent.files.UnicodeNames;
import stringent.files.UserError;
import stringent.files.zip.Zip;
import stringent.files.zip.ZippedFile;

/**
 * The way in for every form that a solution may take. Sources are picked before anything is stored, so that only they
 * are kept, and a refusal, which is always a {@link CompileError}, uses no attempt.
 */
public final class SentSolution {
    public static final int MAX_ZIP_BYTES = 20 << 20;
    static final int MAX_ENTRIES = 20_000;
    private static final long MAX_UNPACKED_BYTES = 10L * MAX_ZIP_BYTES;

    private SentSolution() {}

    /** A lone file that is no zip is the source, whatever its name. Of several, the sources are picked. */
    public static SourceSet of(List<SentFile> sent) {
        if (sent.size() > 1) {
            return refusing(() -> {
                List<SentFile> files = sent.stream().map(SentSolution::tidied).toList();
                files.stream().filter(file -> !file.name().contains("/")).forEach(SentSolution::refuseIfZip);
                return pick(files);
            });
        }
        SentFile lone = sent.get(0);
        return of(lone.name(), lone.read(MAX_ZIP_BYTES));
    }

    public static SourceSet of(String name, byte[] bytes) {
        return isZip(name, bytes)
                ? refusing(() -> pick(unzipped(bytes)))
                : SourceSet.of(new SourceFile(name, bytes)).checked();
    }

    /** Files and folders on this machine. One that cannot be read is a plain {@link UserError}. */
    public static SourceSet at(List<Path> paths) {
        if (LocalFiles.isOneFile(paths)) {
            return of(List.of(LocalFiles.file(paths.get(0))));
        }
        paths.stream().filter(Files::isRegularFile).map(LocalFiles::file).forEach(SentSolution::refuseIfZip);
        return pick(LocalFiles.under(paths));
    }

    /** A zip that was itself chosen surely holds sources, unlike one that lies in a project's folder. */
    private static void refuseIfZip(SentFile file) {
        String name = RelativeNames.lastPart(file.name());
        if (name.toLowerCase(Locale.ROOT).endsWith(".zip") || (!name.contains(".") && startsAsZip(file.read(4)))) {
            throw new CompileError(("%s is a zip, and a zip must be sent alone. Put the other files into it, or unpack"
                            + " it and send the sources.")
                    .formatted(file.name()));
        }
    }

    private static boolean startsAsZip(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
        return start.equals("PK\3\4") || start.equals("PK\5\6");
    }

    private static SourceSet pick(List<SentFile> project) {
        return Languages.providerFor(project.stream().map(SentFile::name).toList())
                .pick(project);
    }

    /** A Word document or a jar is a zip too, but the judge can say better what is wrong with sending one. */
    private static boolean isZip(String name, byte[] bytes) {
        if (!startsAsZip(bytes)) {
            return false;
        }
        String raw = new String(bytes, ISO_8859_1);
        return name.toLowerCase(Locale.ROOT).endsWith(".zip")
                || raw.contains(".java")
                || !(raw.contains("word/document.xml") || raw.contains("META-INF/MANIFEST.MF"));
    }

    private static List<SentFile> unzipped(byte[] zip) {
        if (zip.length > MAX_ZIP_BYTES) {
            throw new CompileError("The zip is over 20 MB, the most that may be sent. Pack only the source folder.");
        }
        List<ZippedFile> entries = listed(zip);
        long unpackedBytes = 0;
        for (ZippedFile entry : entries) {
            RelativeNames.check(entry.name(), "zip");
            if (entry.sizeBytes() < 0 || entry.sizeBytes() > MAX_UNPACKED_BYTES - unpackedBytes) {
                throw new CompileError("The zip is too large: it would unpack to over 200 MB, and a solution may have"
                        + " 1 MiB of source. Pack only the source folder.");
            }
            unpackedBytes += entry.sizeBytes();
        }
        return entries.stream()
                .filter(entry -> !entry.isFolder())
                .map(entry -> new SentFile(entry.name(), entry.sizeBytes(), entry::open))
                .toList();
    }

    private static List<ZippedFile> listed(byte[] zip) {
        try {
            return Zip.of(zip).list(MAX_ENTRIES, SentSolution::tooManyEntries);
        } catch (IOException e) {
            throw new CompileError("The zip is damaged or cut short. Pack it again; with curl, send it with"
                    + " --data-binary or -F.");
        }
    }

    static CompileError tooManyEntries() {
        return new CompileError(
                "There are over 20,000 files, far too many for a solution. Send only the source folder.");
    }

    private static SentFile tidied(SentFile file) {
        if (file.name().isBlank()) {
            throw new CompileError("One of the files has no name. Where there are several, each needs one.");
        }
        String name = UnicodeNames.normalised(file.name().strip(), Normalizer.Form.NFC)
                .replace('\\', '/')
                .replaceFirst("^\\./", "");
        RelativeNames.check(name, "solution");
        return file.named(name);
    }

    /** What the readers of names and zips refuse is as much the sender's to mend as a syntax error. */
    private static SourceSet refusing(Supplier<SourceSet> picking) {
        try {
            return picking.get();
        } catch (UserError refusal) {
            throw new CompileError(refusal.getMessage());
        }
    }
}
