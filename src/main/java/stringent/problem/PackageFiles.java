package stringent.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.files.Hashes;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.files.YamlText;

/**
 * The files of a problem package: an immutable map from relative names, with {@code /} between
 * folders, to their content. No name can lead out of the package.
 */
public final class PackageFiles {
    public static final PackageFiles EMPTY = new PackageFiles(new TreeMap<>());

    /** The most that a manifest, a statement or a source file may hold. */
    public static final int MAX_TEXT_BYTES = 1 << 20;

    private final SortedMap<String, Content> files;
    private volatile @Nullable String hash;

    private PackageFiles(SortedMap<String, Content> files) {
        this.files = Collections.unmodifiableSortedMap(files);
    }

    public static PackageFiles of(Map<String, Content> files) {
        files.keySet().forEach(PackageRules::checkName);
        PackageRules.checkCount(files.size());
        return new PackageFiles(new TreeMap<>(files));
    }

    /** The files under a folder, which must stay as they are while the result is in use. */
    public static PackageFiles fromFolder(Path folder) {
        return of(FolderReader.read(folder));
    }

    /** The files of a zip. Nothing is unpacked, so the zip must stay while the result is in use. */
    public static PackageFiles fromZip(Path zip) {
        return of(ZipReader.read(zip));
    }

    /** Writes a zip with everything under {@code prefix}, which is empty or ends in a slash. */
    public void writeZip(OutputStream out, String prefix) throws IOException {
        ZipWriter.write(files, prefix, out);
    }

    /** Writes the files into a folder that is new or empty. A failure leaves nothing behind. */
    public void writeFolder(Path folder) {
        FolderWriter.write(files, folder);
    }

    /** Every file, in order of name. */
    public SortedMap<String, Content> asMap() {
        return files;
    }

    public Set<String> names() {
        return files.keySet();
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    public boolean has(String name) {
        return files.containsKey(name);
    }

    public Optional<Content> find(String name) {
        return Optional.ofNullable(files.get(name));
    }

    /** The file that a link means. {@code a%20b.png} is the file of that very name, or else {@code a b.png}. */
    public Optional<Content> findLinked(String link) {
        try {
            return find(link).or(() -> find(URLDecoder.decode(link.replace("+", "%2B"), UTF_8)));
        } catch (IllegalArgumentException notEscapes) {
            return Optional.empty();
        }
    }

    public Content get(String name) {
        return find(name).orElseThrow(() -> new UserError("The package has no " + name + "."));
    }

    /** A file's text, refused if it is over {@link #MAX_TEXT_BYTES}. */
    public String text(String name) {
        checkTextSize(name);
        return get(name).text();
    }

    /** The top of a YAML file. A file that is missing or empty has no keys. */
    public Setting settings(String name) {
        return YamlText.parse(name, has(name) ? text(name) : "");
    }

    /** Parsed YAML takes a hundred times its size on the heap, and a package may have thousands of such files. */
    public void checkSettingsSize() {
        long totalBytes = 0;
        for (String name : only(file -> file.endsWith(".yaml") && !file.startsWith("attachments/"))
                .names()) {
            checkTextSize(name);
            totalBytes += get(name).sizeBytes();
            if (totalBytes > 2 * MAX_TEXT_BYTES) {
                throw new UserError("The problem's YAML files are over 2 MiB together, the most that they may hold.");
            }
        }
    }

    void checkTextSize(String name) {
        if (get(name).isLargerThan(MAX_TEXT_BYTES)) {
            throw new UserError(name + " is over 1 MiB, the most that a file of its kind may hold.");
        }
    }

    /** What a folder holds, named relative to it. */
    public PackageFiles under(String folder) {
        SortedMap<String, Content> inside = new TreeMap<>();
        // '0' follows '/', so this range is exactly the names that start with the folder.
        files.subMap(folder + "/", folder + "0")
                .forEach((name, content) -> inside.put(name.substring(folder.length() + 1), content));
        return new PackageFiles(inside);
    }

    /** The names of the folders at the top, in order. */
    public List<String> folders() {
        return names().stream()
                .filter(name -> name.contains("/"))
                .map(name -> name.substring(0, name.indexOf('/')))
                .distinct()
                .sorted()
                .toList();
    }

    public PackageFiles with(String name, String text) {
        return with(name, Content.of(text));
    }

    public PackageFiles with(String name, Content content) {
        return withAll(Map.of(name, content));
    }

    public PackageFiles withAll(Map<String, Content> more) {
        SortedMap<String, Content> all = new TreeMap<>(files);
        all.putAll(more);
        return of(all);
    }

    /** These files, without the given file or folder. */
    public PackageFiles without(String path) {
        return only(name -> !name.equals(path) && !name.startsWith(path + "/"));
    }

    public PackageFiles only(Predicate<String> wanted) {
        SortedMap<String, Content> kept = new TreeMap<>(files);
        kept.keySet().removeIf(wanted.negate());
        return new PackageFiles(kept);
    }

    /** A SHA-256 in hexadecimal that depends on the names and the bytes, and on nothing else. */
    public String hash() {
        String known = hash;
        if (known == null) {
            var listing = new StringBuilder();
            long totalBytes = 0;
            for (Map.Entry<String, Content> file : files.entrySet()) {
                // An archive is checked when it is opened, but an import may use one file of it many times.
                totalBytes += file.getValue().sizeBytes();
                PackageRules.checkSize(totalBytes);
                listing.append(file.getValue().sha256()).append(file.getKey()).append('\n');
            }
            known = Hashes.sha256(listing.toString());
            hash = known;
        }
        return known;
    }
}
