package stringent.exchange;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;

/**
 * One problem in an archive or a folder, as it came.
 *
 * @param label the name of its folder or zip, which stands in for a missing title
 * @param notes on what lay around it and was left out
 */
public record Found(String label, PackageFiles files, List<String> notes) {
    private static final List<String> MANIFESTS =
            List.of(Layout.MANIFEST, "testdata/config.yaml", "problem.xml", Domjudge.SETTINGS);
    private static final Set<String> KATTIS_FOLDERS = Set.of("data/secret", "problem_statement");

    /** Contest tools start every problem with such files, and few authors remove them. */
    private static final String LEFT_OVER =
            "(?i)(output_validators?|include|static_validator)/(.*\\.template|readme(\\.\\w+)?)";

    /** The kinds of package that can be imported. */
    public enum Format {
        KATTIS("a Kattis/ICPC 2025-09 package"),
        KATTIS_LEGACY("a legacy Kattis/ICPC package"),
        HYDRO("a Hydro archive"),
        QINGDAO("a QingdaoU archive"),
        PLAIN("plain test files");

        private final String words;

        Format(String words) {
            this.words = words;
        }

        public String inWords() {
            return words;
        }
    }

    public Found {
        notes = List.copyOf(notes);
    }

    Found(String label, PackageFiles files) {
        this(label, files, List.of());
    }

    Found noting(String note) {
        return new Found(
                label, files, Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** Whether a problem starts in this very folder. */
    boolean isPackage() {
        return MANIFESTS.stream().anyMatch(files::has) || hasKattisFolders() || QingdaoImport.describes(files);
    }

    public String name() {
        return ProblemLoader.nameFrom(label);
    }

    /** Rewrites it as a native package, or says what stands in the way. */
    public Imported convert() {
        return new Found(label, files.only(name -> !name.matches(LEFT_OVER)), notes).convertAll();
    }

    private Imported convertAll() {
        files.checkSettingsSize();
        Format format = format();
        var conversion = new Conversion(this);
        switch (format) {
            case KATTIS -> new KattisImport(conversion).convert();
            case KATTIS_LEGACY -> new LegacyImport(conversion).convert();
            case HYDRO -> new HydroImport(conversion).convert();
            case QINGDAO -> new QingdaoImport(conversion).convert();
            case PLAIN -> new PlainImport(conversion).convert();
        }
        Domjudge.noteMissingPrograms(conversion);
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
            return hasCurrentFiles(manifest) ? Format.KATTIS : Format.KATTIS_LEGACY;
        }
        return QingdaoImport.describes(files) ? Format.QINGDAO : Format.PLAIN;
    }

    /** A legacy import would drop these, so the loader had better ask for the right version line. */
    private boolean hasCurrentFiles(Setting manifest) {
        // Only the legacy format has this key. Our exports have it with a shape, and DOMjudge's with the newer checker.
        List<String> validation =
                manifest.find("validation").map(Setting::words).orElse(List.of());
        return files.names().stream().anyMatch(name -> name.endsWith("/" + Layout.GROUP_SETTINGS))
                || (files.has(Layout.SHAPE) && validation.isEmpty())
                || (!files.under(Layout.CHECKER_FOLDER).isEmpty() && !validation.contains("custom"));
    }

    private boolean hasKattisFolders() {
        return KATTIS_FOLDERS.stream().anyMatch(folder -> !files.under(folder).isEmpty());
    }
}
