package stringent.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.problem.Comparison;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;

/** The native package that an importer is putting together, and its notes for the problem's owner. */
final class Conversion {
    private final Found found;
    private final Map<String, Content> files = new HashMap<>();
    private final Set<String> ruleChanges = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private long charactersLeft = 16L * PackageFiles.MAX_TEXT_BYTES;

    Conversion(Found found) {
        this.found = found;
        ruleChanges.addAll(found.notes());
    }

    PackageFiles source() {
        return found.files();
    }

    String label() {
        return found.label().isBlank() ? found.name() : found.label();
    }

    void put(String name, Content content) {
        files.put(name, content);
    }

    void put(String name, String text) {
        put(name, written(text));
    }

    /** Aliases, constants and inherited settings are written out for each use, so a small package can ask for a lot. */
    Content written(String text) {
        charactersLeft -= text.length();
        if (charactersLeft < 0) {
            throw new UserError("The package's constants and settings come to over 16 MiB written out. Shorten them.");
        }
        return Content.of(text);
    }

    void putYaml(String name, Map<String, ?> values) {
        put(name, YamlText.write(values));
    }

    /** Copies a folder of the source, if there is one. */
    void copy(String from, String to) {
        source().under(from).asMap().forEach((name, content) -> put(to + "/" + name, content));
    }

    /** Adds a file under {@code data/}, with a name that any system can spell, and test data as Unix text. */
    void putData(String name, Content content) {
        String safe = name.replaceAll("[^\\w./-]", "_").replaceAll("/[.-]", "/_");
        boolean isTest = safe.endsWith(".in") || safe.endsWith(".ans");
        if (files.put(safe, isTest ? UnixText.of(content, safe.endsWith(".in")) : content) != null) {
            throw new UserError(name + " and another file both become " + safe + ". Rename one with letters a-z.");
        }
    }

    /** Adds tests to a group's folder, under names that keep them in the given order. */
    void putTests(String folder, List<TestPair> tests) {
        List<String> names = TestPair.namesInOrder(tests);
        for (int i = 0; i < tests.size(); i++) {
            String base = folder + "/" + names.get(i);
            putData(base + ".in", source().get(tests.get(i).input()));
            tests.get(i).answer().ifPresent(answer -> putData(base + ".ans", source().get(answer)));
        }
    }

    void putGroupSettings(String folder, Map<String, ?> settings) {
        putYaml(folder + "/" + Layout.GROUP_SETTINGS, settings);
    }

    /** The start of a manifest, to which an importer adds what it knows. */
    static Map<String, Object> manifest(Object title, boolean scoring) {
        Map<String, Object> manifest = new LinkedHashMap<>();
        manifest.put("problem_format_version", Layout.FORMAT_VERSION);
        manifest.put("type", scoring ? "scoring" : "pass-fail");
        manifest.put("name", title);
        return manifest;
    }

    void putStatementOrNote(Optional<String> markdown) {
        if (markdown.isEmpty()) {
            remark("There is no statement. Write one in " + Layout.STATEMENT + ".");
        }
        put(Layout.STATEMENT, markdown.orElse("This problem came without a statement.\n"));
    }

    void ruleChange(String note) {
        ruleChanges.add(note);
    }

    void remark(String note) {
        remarks.add(note);
    }

    static UserError cannotHonour(String what) {
        return new UserError("Stringent cannot judge this problem as it stands: " + what + ".");
    }

    Imported finish(Found.Format format) {
        remarks.addAll(GuessedEncodings.in(source()));
        PackageFiles all = Statements.withFiguresBeside(PackageFiles.of(files));
        PackageFiles pinned = all.has(Layout.SHAPE) ? all : Comparison.pinDefault(all, false);
        return new Imported(found.name(), format, pinned, new ArrayList<>(ruleChanges), new ArrayList<>(remarks));
    }
}
