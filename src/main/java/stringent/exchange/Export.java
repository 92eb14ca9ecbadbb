package stringent.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import stringent.files.Content;
import stringent.files.Setting;
import stringent.files.YamlText;
import stringent.problem.Layout;
import stringent.problem.Limits;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Solution;
import stringent.problem.Sources;
import stringent.shape.Shape;

/** Makes a complete 2025-09 package of a problem: every test written out, and no program in need of Stringent. */
public final class Export {
    /** One of the problem's tests, as the judge built it. */
    public record Test(String group, String name, String description, Content input, Content answer) {}

    /** One of the problem's programs as another judge needs it, with the full name of the class that starts it. */
    public record Portable(PackageFiles files, String mainClass) {}

    private static final String VALIDATORS = "input_validators";
    private static final String TEXT_VALIDATOR = """
            #!/usr/bin/env python3
            # This problem declares no format for its input, so only the package format's rules for text are checked.
            import sys

            text = sys.stdin.buffer.read().decode("utf-8")
            ends_its_lines = text == "" or text.endswith("\\n")
            sys.exit(42 if ends_its_lines and "\\r" not in text and not text.startswith("\\ufeff") else 43)
            """;

    /** BAPCtools gives a script 2 GiB of address space, and a JVM that reserves what it usually does cannot start. */
    private static final List<String> SMALL_JVM =
            List.of("-XX:+UseSerialGC", "-XX:CompressedClassSpaceSize=64m", "-XX:ReservedCodeCacheSize=64m");

    private static final String BUILD = """
            #!/bin/sh
            export MALLOC_ARENA_MAX=1
            find . -name '*.java' -exec javac %s -encoding UTF-8 -d . {} +
            """;
    private static final String RUN = """
            #!/bin/sh
            export MALLOC_ARENA_MAX=1
            exec java %s -Xss64m -cp "$(dirname "$0")" '%s' "$@"
            """;

    private final Problem problem;
    private final Function<Sources, Portable> portable;
    private final Map<String, Content> out = new HashMap<>();

    private Export(Problem problem, Function<Sources, Portable> portable) {
        this.problem = problem;
        this.portable = portable;
    }

    /**
     * The package.
     *
     * @param portable gives a solution that is a function its driver
     */
    public static PackageFiles of(
            Problem problem, List<Test> tests, long outputLimitBytes, Function<Sources, Portable> portable) {
        var export = new Export(problem, portable);
        var groups = new ExportedGroups(problem, tests);
        export.addUnchanged();
        export.out.putAll(groups.files());
        export.addManifest(groups.isScoring(), outputLimitBytes);
        export.addSolutions();
        export.addValidators();
        return PackageFiles.of(export.out);
    }

    /** The format allows only letters and digits in the name of a package's folder. */
    public static String folderName(String name) {
        return name.replaceAll("[^a-z0-9]", "");
    }

    private void addUnchanged() {
        PackageFiles files = problem.files();
        for (String name : files.names()) {
            if (name.matches(
                    "data/(sample|secret)/.*|data/[^/]*|statement/problem\\..*\\.(md|tex)|output_validators/.*")) {
                continue;
            }
            boolean isText =
                    name.matches(".*\\.(java|md|yaml)") && !files.get(name).isLargerThan(PackageFiles.MAX_TEXT_BYTES);
            out.put(name, isText ? text(files.text(name)) : files.get(name));
        }
        out.put(Layout.STATEMENT, text(problem.statement().markdown()));
    }

    private void addManifest(boolean scoring, long outputLimitBytes) {
        Setting stated = problem.files().settings(Layout.MANIFEST);
        Map<String, Object> manifest = Conversion.manifest(problem.title(), scoring);
        stated.toMap().forEach(manifest::putIfAbsent);
        manifest.putIfAbsent(
                "uuid",
                UUID.nameUUIDFromBytes((problem.name() + problem.title()).getBytes(UTF_8))
                        .toString());
        stated.find("keywords").ifPresent(keywords -> manifest.put("keywords", keywords.words()));
        Map<String, Object> limits = stated.find("limits").map(Setting::toMap).orElseGet(LinkedHashMap::new);
        limits.remove("time_resolution");
        limits.put("memory", problem.limits().memoryBytes() / Limits.MIB);
        limits.put("output", (outputLimitBytes + Limits.MIB - 1) / Limits.MIB);
        manifest.put("limits", KattisImport.limits(problem.limits().cpu().toMillis() / 1000.0, limits));
        out.put(Layout.MANIFEST, Content.of(YamlText.write(manifest)));
    }

    private void addSolutions() {
        Map<String, Object> rules =
                problem.files().settings(Layout.EXPECTATIONS).toMap();
        for (Solution solution : problem.solutions()) {
            String name = replace(solution.sources()).substring(Layout.SOLUTION_FOLDER.length() + 1);
            Map<String, Object> rule = new LinkedHashMap<>();
            if (rules.remove(solution.name()) instanceof Map<?, ?> stated) {
                stated.forEach((key, value) -> rule.put(key.toString(), value));
            }
            rule.put("entrypoint", portable.apply(solution.sources()).mainClass());
            rules.put(name, rule);
        }
        if (!rules.isEmpty()) {
            out.put(Layout.EXPECTATIONS, Content.of(YamlText.write(rules)));
        }
        problem.groups().stream()
                .flatMap(group -> group.generatorCalls().stream())
                .forEach(call -> replace(call.generator()));
        problem.transform().ifPresent(programs -> {
            replace(programs.transform());
            programs.undo().ifPresent(this::replace);
        });
    }

    private void addValidators() {
        problem.checker()
                .ifPresent(checker ->
                        addScripts(replace(checker), portable.apply(checker).mainClass()));
        problem.shape().flatMap(Shape::real).ifPresent(shape -> {
            out.put(VALIDATORS + "/shape/Validator.java", text(shape.validatorSource()));
            addScripts(VALIDATORS + "/shape", "Validator");
        });
        // The legacy format took a bare Java file, which this one does not.
        for (String name : new ArrayList<>(out.keySet())) {
            if (name.matches(VALIDATORS + "/\\w+\\.java")) {
                String stem = name.substring(VALIDATORS.length() + 1, name.length() - ".java".length());
                out.put(
                        VALIDATORS + "/" + stem + "/" + stem + ".java",
                        problem.files().get(name));
                out.remove(name);
                addScripts(VALIDATORS + "/" + stem, stem);
            }
        }
        if (out.keySet().stream().noneMatch(name -> name.startsWith(VALIDATORS + "/"))) {
            out.put(VALIDATORS + "/text.py", Content.of(TEXT_VALIDATOR));
        }
    }

    /** Puts a program that stands alone in the place of the author's, and gives its path. */
    private String replace(Sources sources) {
        Map<String, String> files = Standalone.of(portable.apply(sources).files());
        String path = sources.path();
        if (problem.files().has(path) && files.keySet().equals(sources.files().names())) {
            out.put(path, text(files.values().iterator().next()));
            return path;
        }
        out.remove(path);
        sources.files().names().forEach(name -> out.remove(path + "/" + name));
        String folder = path.replaceFirst("\\.java$", "");
        files.forEach((name, source) -> out.put(folder + "/" + name, text(source)));
        return folder;
    }

    /** Only C, C++ and Python validators may come without these. */
    private void addScripts(String folder, String className) {
        out.put(folder + "/build", Content.of(BUILD.formatted("-J" + String.join(" -J", SMALL_JVM))));
        out.put(folder + "/run", Content.of(RUN.formatted(String.join(" ", SMALL_JVM), className)));
        out.put(folder + "/README", Content.of("This program needs javac and java, version 17 or later.\n"));
    }

    private static Content text(String text) {
        return Content.of(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }
}
