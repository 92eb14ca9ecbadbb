package stringent.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stringent.files.Setting;
import stringent.files.UserError;

/** One folder of tests, with its {@code test_group.yaml}. It need not exist. */
final class GroupFolder {
    static final String ARGS = "output_validator_args";

    private static final Set<String> GROUP_KEYS = Set.of(
            "max_score",
            "score_aggregation",
            "static_validation_score",
            "require_pass",
            "args",
            "input_validator_args",
            "static_validator_args",
            ARGS,
            "input_visualizer_args",
            "output_visualizer_args",
            "full_feedback");
    private static final Set<String> TEST_KEYS = Set.of(
            "args",
            "input_validator_args",
            ARGS,
            "input_visualizer_args",
            "output_visualizer_args",
            "full_feedback",
            "hint",
            "description");

    private final PackageFiles files;
    private final String path;
    private final Setting settings;
    private final Optional<GroupFolder> parent;

    GroupFolder(PackageFiles files, String path, Optional<GroupFolder> parent) {
        this.files = files;
        this.path = path;
        this.parent = parent;
        this.settings = files.settings(path + "/" + Layout.GROUP_SETTINGS).allowOnly(GROUP_KEYS);
        refuseArguments(settings);
    }

    GroupFolder child(String name) {
        return new GroupFolder(files, path + "/" + name, Optional.of(this));
    }

    String path() {
        return path;
    }

    PackageFiles contents() {
        return files.under(path);
    }

    Optional<Setting> own(String key) {
        return settings.find(key);
    }

    Optional<Setting> inherited(String key) {
        return own(key).or(() -> parent.flatMap(folder -> folder.inherited(key)));
    }

    boolean isWrittenOut() {
        return !contents().under(Layout.WRITTEN_OUT_FOLDER).isEmpty();
    }

    /** The tests in this folder and below, except under the given folders. */
    List<StoredTest> tests(Set<String> exceptFolders) {
        List<StoredTest> tests = new ArrayList<>();
        for (String file : contents().names()) {
            if (exceptFolders.contains(file.replaceFirst("/.*", ""))) {
                continue;
            }
            if (file.contains(".files/")) {
                throw new UserError(path + "/" + file + ": Stringent cannot give files to a solution.");
            }
            if (file.endsWith(".in")) {
                tests.add(test(file.substring(0, file.length() - ".in".length())));
            }
        }
        // Written out or not, generated tests come after the author's own.
        tests.sort(Comparator.comparing(test -> test.path().startsWith(path + "/" + Layout.WRITTEN_OUT_FOLDER + "/")));
        return tests;
    }

    private StoredTest test(String stem) {
        String base = path + "/" + stem;
        Setting notes = files.settings(base + ".yaml").allowOnly(TEST_KEYS);
        refuseArguments(notes);
        Optional<Setting> args = notes.find(ARGS);
        if (args.isPresent()
                && !args.get()
                        .words()
                        .equals(inherited(ARGS).map(Setting::words).orElse(List.of()))) {
            throw args.get().error("Stringent compares all of a group's tests alike; set " + ARGS + " for the group");
        }
        String name =
                stem.replaceFirst("^" + Layout.WRITTEN_OUT_FOLDER + "/", "").replace('/', '-');
        return new StoredTest(
                checkedName(name, base + ".in"),
                base + ".in",
                files.get(base + ".in"),
                files.find(base + ".ans"),
                notes.find("description").map(Setting::text).orElse("").strip());
    }

    /** Names of tests and groups become names of files, whatever the host's locale. */
    static String checkedName(String name, String where) {
        if (!name.matches("\\w[\\w.-]{0,199}")) {
            throw new UserError("%s: \"%s\" cannot name a test or a group. Use letters a-z, digits, _ . and -."
                    .formatted(where, name));
        }
        return name;
    }

    static void checkDistinct(String group, List<String> testNames) {
        Set<String> seen = new HashSet<>();
        for (String name : testNames) {
            if (!seen.add(name)) {
                throw new UserError("Two tests of " + group + " are named " + name + ". Rename one.");
            }
        }
    }

    private static void refuseArguments(Setting settings) {
        Optional<Setting> args =
                settings.find("args").filter(list -> !list.items().isEmpty());
        if (args.isPresent()) {
            throw args.get().error("Stringent cannot give command-line arguments to a solution");
        }
    }
}
