package stringent.authoring.draft;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import stringent.authoring.groups.ChosenTests;
import stringent.authoring.groups.CommandList;
import stringent.authoring.groups.FreeName;
import stringent.exchange.UnixText;
import stringent.files.Content;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.Solution;

/** Puts new things where a package wants them. Nothing is overwritten: a name that is taken gets a number. */
public final class Additions {
    /** What a Java file can be to a problem. */
    public enum Role {
        ACCEPTED("A right solution", Solution.Kind.ACCEPTED),
        SLOW("A naive solution: right, but too slow", Solution.Kind.TIME_LIMIT_EXCEEDED),
        WRONG("A solution with wrong answers", Solution.Kind.WRONG_ANSWER),
        CRASHING("A solution that crashes", Solution.Kind.RUN_TIME_ERROR),
        REJECTED("A solution that fails in any way", Solution.Kind.REJECTED),
        CHECKER("The checker", Layout.CHECKER_FOLDER),
        GENERATOR("A generator", Layout.GENERATOR_FOLDER),
        INCLUDED("A driver, or other code to compile with every solution", Layout.INCLUDE_FOLDER),
        STARTER("Starter code for students", Layout.STARTER_FOLDER);

        private final String words;
        private final String folder;

        Role(String words, Solution.Kind kind) {
            this(words, Layout.SOLUTION_FOLDER + "/" + kind.folder());
        }

        Role(String words, String folder) {
            this.words = words;
            this.folder = folder;
        }

        public String inWords() {
            return words;
        }

        public String folder() {
            return folder;
        }
    }

    private Additions() {}

    /** A problem has one checker and one starter, so a new one takes the place of one in another language only. */
    public static PackageFiles program(PackageFiles files, Role role, String name, Content source) {
        if (source.sizeBytes() == 0 || source.sizeBytes() > PackageFiles.MAX_TEXT_BYTES) {
            throw new UserError("Paste or choose a Java file of up to 1 MiB.");
        }
        if (files.under(role.folder).asMap().values().stream()
                .anyMatch(file -> file.sha256().equals(source.sha256()))) {
            return files;
        }
        PackageFiles kept = files;
        if (role == Role.CHECKER || role == Role.STARTER) {
            if (files.under(role.folder).names().stream().anyMatch(file -> file.endsWith(".java"))) {
                throw new UserError("This problem already has that. Edit it, or remove it first.");
            }
            kept = files.without(role.folder);
        }
        String stem = FreeName.of(
                role.folder + "/" + checked(name.replaceFirst("\\.java$", "")), base -> files.has(base + ".java"));
        return kept.with(stem + ".java", source);
    }

    /** A program of several files is a folder. They are named relative to it. */
    public static PackageFiles program(PackageFiles files, Role role, String name, Map<String, Content> sources) {
        String folder = role.folder + "/" + checked(name);
        Map<String, Content> added = new HashMap<>();
        sources.forEach((path, source) -> added.put(folder + "/" + path, source));
        return files.without(folder).withAll(added);
    }

    /** Without a name it is numbered, and without an answer the reference makes one. */
    public static PackageFiles test(
            PackageFiles files,
            String folder,
            String name,
            Content input,
            Optional<Content> answer,
            String description) {
        long next = 1
                + files.under(folder).names().stream()
                        .filter(file -> file.endsWith(".in"))
                        .count();
        String base =
                FreeName.of(folder + "/" + (name.isEmpty() ? next : checked(name)), taken -> files.has(taken + ".in"));
        PackageFiles more = files.with(base + ".in", UnixText.of(input, true));
        if (answer.isPresent()) {
            more = more.with(base + ".ans", UnixText.of(answer.get(), false));
        }
        return description.isBlank()
                ? more
                : more.with(base + ".yaml", YamlText.write(Map.of("description", description.strip())));
    }

    /** Tests that generators make, typed as a {@link CommandList}. */
    public static PackageFiles generatorCalls(String problem, PackageFiles files, String group, String typed) {
        if (group.equals(Group.SAMPLE) || !testFolders(problem, files).containsKey(group)) {
            throw new UserError("Choose one of the problem's groups, other than the samples.");
        }
        Setting stated = files.settings(Layout.GENERATOR_CALLS);
        Map<String, Object> calls = stated.find(group).map(Setting::toMap).orElseGet(LinkedHashMap::new);
        for (String command : CommandList.expand(typed)) {
            calls.put(FreeName.of(ProblemLoader.nameFrom(command), calls::containsKey), command);
        }
        Map<String, Object> groups = stated.toMap();
        groups.put(group, calls);
        Problem changed = ProblemLoader.load(problem, files.with(Layout.GENERATOR_CALLS, YamlText.write(groups)));
        if (changed.group(group).filter(Group::writtenOut).isPresent()) {
            throw new UserError("No generator runs for " + group
                    + " while it has tests under generated/. Generate them afresh, or remove them, first.");
        }
        return changed.files();
    }

    /** The folder of each group that can take a test, also while the problem lacks tests and so does not load. */
    public static Map<String, String> testFolders(String problem, PackageFiles files) {
        Map<String, String> folders = new LinkedHashMap<>(Map.of(Group.SAMPLE, Layout.SAMPLE_FOLDER));
        try {
            ProblemLoader.load(problem, files).groups().forEach(group -> folders.put(group.name(), group.folder()));
        } catch (UserError unsound) {
            folders.put("secret", Layout.SECRET_FOLDER);
        }
        return folders;
    }

    /** Any file under the name that its author chose, in place of one that has it. */
    public static PackageFiles file(PackageFiles files, String path, Content content) {
        boolean isTest = path.matches("data/.*\\.(in|ans)");
        boolean isEdited = path.matches(".*\\.(yaml|md|java)");
        if (isEdited && content.isLargerThan(PackageFiles.MAX_TEXT_BYTES)) {
            throw new UserError(path + " is over 1 MiB, the most that a file of its kind may hold.");
        }
        return files.with(path, isTest ? UnixText.of(content, path.endsWith(".in")) : content);
    }

    /** A counterexample joins the small tests if it is short, since those are shown to students; else the last group. */
    public static PackageFiles counterexample(Problem problem, String name, String input, boolean isShort) {
        Group last = problem.groups().get(problem.groups().size() - 1);
        Group group = isShort ? problem.group(Group.SMALL).orElse(last) : last;
        Content content = Content.of(input);
        return group.tests().stream().anyMatch(test -> test.input().sha256().equals(content.sha256()))
                ? problem.files()
                : test(problem.files(), group.folder(), name, content, Optional.empty(), "");
    }

    /** Removes a file or a folder, and with a test's input its answer and its notes. */
    public static PackageFiles without(PackageFiles files, String path) {
        return path.endsWith(".in")
                ? files.only(name -> !ChosenTests.filesOf(path).contains(name))
                : files.without(path);
    }

    private static String checked(String name) {
        if (!name.matches("\\w[\\w-]{0,59}") || name.equals("test_group")) {
            throw new UserError("\"" + name + "\" cannot be a name here. Use up to 60 letters a-z, digits, _ and -.");
        }
        return name;
    }
}
