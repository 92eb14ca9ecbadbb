package stringent.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;

/**
 * One problem in an archive or a folder, as it came.
 *
 * @param label the name of its folder or zip, which stands in for a missing title
 */
public record Found(String label, PackageFiles files) {
    private static final int MAX_PROBLEMS = 200;
    private static final List<String> MANIFESTS = List.of(Layout.MANIFEST, "testdata/config.yaml", "problem.xml");
    private static final Set<String> KATTIS_FOLDERS = Set.of("data/secret", "problem_statement");

    /** The kinds of package that can be imported. */
    public enum Format {
        KATTIS("a Kattis/ICPC 2025-09 package"),
        KATTIS_LEGACY("a legacy Kattis/ICPC package"),
        HYDRO("a Hydro archive"),
        PLAIN("plain test files");

        private final String words;

        Format(String words) {
            this.words = words;
        }

        public String inWords() {
            return words;
        }
    }

    /** Looks through any folders that wrap the problems. Without a manifest anywhere, all is one set of tests. */
    static List<Found> in(PackageFiles files, String label) {
        if (files.isEmpty()) {
            throw new UserError("There are no files in " + label + ".");
        }
        List<Found> found = new ArrayList<>();
        collect(new Found(label, files), found);
        if (found.size() > MAX_PROBLEMS) {
            throw new UserError(label + " holds over " + MAX_PROBLEMS + " problems. Import them in parts.");
        }
        return found.isEmpty() ? List.of(new Found(label, unwrap(files))) : found;
    }

    public String name() {
        return ProblemLoader.nameFrom(label);
    }

    /** Rewrites it as a native package, or says what stands in the way. */
    public Imported convert() {
        files.checkSettingsSize();
        Format format = format();
        var conversion = new Conversion(this);
        switch (format) {
            case KATTIS -> new KattisImport(conversion).convert();
            case KATTIS_LEGACY -> new LegacyImport(conversion).convert();
            case HYDRO -> new HydroImport(conversion).convert();
            case PLAIN -> new PlainImport(conversion).convert();
        }
        return conversion.finish(format);
    }

    private Format format() {
        Setting manifest = files.settings(Layout.MANIFEST);
        if (files.has("problem.xml") && !files.has(Layout.MANIFEST)) {
            throw new UserError(label + " is a Polygon package, which Stringent does not read. Convert it to the"
                    + " Kattis/ICPC format first.");
        }
        if (manifest.find("problem_format_version")
                .filter(version -> !version.text().startsWith("legacy"))
                .isPresent()) {
            return Format.KATTIS;
        }
        if (files.has("testdata/config.yaml")
                || files.has("config.yaml")
                || (!hasKattisFolders() && manifest.find("title").isPresent())) {
            return Format.HYDRO;
        }
        if (hasKattisFolders() || files.has(Layout.MANIFEST)) {
            return hasCurrentFiles() ? Format.KATTIS : Format.KATTIS_LEGACY;
        }
        return Format.PLAIN;
    }

    /** A legacy import would drop these, so the loader had better ask for the right version line. */
    private boolean hasCurrentFiles() {
        return files.has(Layout.SHAPE)
                || !files.under(Layout.CHECKER_FOLDER).isEmpty()
                || files.names().stream().anyMatch(name -> name.endsWith("/" + Layout.GROUP_SETTINGS));
    }

    private boolean hasKattisFolders() {
        return KATTIS_FOLDERS.stream().anyMatch(folder -> !files.under(folder).isEmpty());
    }

    private static void collect(Found place, List<Found> found) {
        if (MANIFESTS.stream().anyMatch(place.files::has) || place.hasKattisFolders()) {
            found.add(place);
            return;
        }
        for (String folder : place.files.folders()) {
            collect(new Found(folder, place.files.under(folder)), found);
        }
    }

    private static PackageFiles unwrap(PackageFiles files) {
        List<String> folders = files.folders();
        boolean wrapped = folders.size() == 1 && files.names().stream().allMatch(name -> name.contains("/"));
        return wrapped ? unwrap(files.under(folders.get(0))) : files;
    }
}
