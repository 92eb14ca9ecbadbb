package stringent.problem;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import stringent.files.Bundled;
import stringent.files.Content;
import stringent.files.Typos;
import stringent.files.UserError;

/** The problems that ship with Stringent. Each is read when first asked for, and then kept. */
public final class Catalogue {
    private static final String FOLDER = "problems";
    private static final SortedMap<String, PackageFiles> PACKAGES = list();
    private static final Map<String, Problem> LOADED = new ConcurrentHashMap<>();

    private Catalogue() {}

    /** In alphabetical order. */
    public static List<String> names() {
        return List.copyOf(PACKAGES.keySet());
    }

    /** A problem's files, unparsed: enough to tell by their hash whether it is already stored. */
    public static PackageFiles files(String name) {
        PackageFiles files = PACKAGES.get(name);
        if (files == null) {
            throw new UserError("The catalogue has no problem \"" + name + "\"; " + Typos.suggest(name, names()) + ".");
        }
        return files;
    }

    public static Problem load(String name) {
        return LOADED.computeIfAbsent(name, key -> ProblemLoader.load(key, files(key)));
    }

    private static SortedMap<String, PackageFiles> list() {
        Map<String, Content> bundled = new HashMap<>();
        for (String name : Bundled.list(FOLDER)) {
            bundled.put(name, Content.from(() -> new ByteArrayInputStream(Bundled.read(FOLDER + "/" + name))));
        }
        PackageFiles all = PackageFiles.of(bundled);
        SortedMap<String, PackageFiles> packages = new TreeMap<>();
        all.folders().stream()
                .filter(name -> all.has(name + "/" + Layout.MANIFEST))
                .forEach(name -> packages.put(name, all.under(name)));
        return packages;
    }
}
