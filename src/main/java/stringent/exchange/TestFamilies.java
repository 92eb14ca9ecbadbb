package stringent.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import stringent.problem.PackageFiles;

/**
 * The sets into which a heap of tests falls by its folders ({@code add/1.in}, {@code mul/1.in}) or else by its names
 * ({@code add1.in}, {@code mul1.in}). They may be the groups of one problem, or several problems.
 */
final class TestFamilies {
    /** Says what part of a problem some tests are, and not which problem. {@code data1} and {@code data2} may be two. */
    private static final Pattern PART = Pattern.compile("(?i)data|(pre|sys)?tests?([ _-]?(data|cases?|sets?))?|cases?"
            + "|(samples?|examples?|secret|hidden|public|private|in|inputs?|out|outputs?|ans|answers?|ex|extra"
            + "|sub(tasks?)?|groups?|batch|small|medium|large|big|easy|hard|random|edge|max|manual)[ _.\\d-]*");

    private static final Pattern DESCRIPTION = Pattern.compile("(?i)(statement|problem|description)[\\w.-]*"
            + "\\.(md|txt|tex|pdf|html?|conf|json)|config\\.(ya?ml|ini|json)|(init|data)\\.yml");

    private final PackageFiles files;
    private final Map<String, List<TestPair>> byName = new LinkedHashMap<>();
    private final Map<String, String> folderOf = new LinkedHashMap<>();
    private final List<String> strays;

    TestFamilies(PackageFiles files) {
        this.files = files;
        List<TestPair> tests = TestPair.in(files, note -> {});
        String shared = sharedFolder(tests);
        for (TestPair test : tests) {
            Optional<String> folder = ownFolder(test.input(), shared);
            String name = folder.map(path -> path.replaceFirst(".*/", "")).orElse("");
            folder.ifPresent(path -> folderOf.putIfAbsent(name, path));
            byName.computeIfAbsent(name, any -> new ArrayList<>()).add(test);
        }
        if (folderOf.isEmpty()) {
            byName.clear();
            tests.forEach(test -> byName.computeIfAbsent(prefix(test), any -> new ArrayList<>())
                    .add(test));
        }
        strays =
                byName.getOrDefault("", List.of()).stream().map(TestPair::input).toList();
        byName.remove("");
    }

    /** The inputs that are in no family. */
    List<String> strays() {
        return strays;
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** Whether several have a statement or settings of their own, in their folder or beside it as HOJ has them. */
    boolean areDescribedApart() {
        return folderOf.values().stream()
                        .filter(folder -> files.has(folder + ".json")
                                || files.under(folder).names().stream().anyMatch(DESCRIPTION.asMatchPredicate()))
                        .count()
                > 1;
    }

    PackageFiles filesOf(String name) {
        Set<String> own = new HashSet<>();
        for (TestPair test : byName.getOrDefault(name, List.of())) {
            own.add(test.input());
            test.answer().ifPresent(own::add);
        }
        String folder = folderOf.get(name);
        if (folder == null) {
            return files.only(own::contains);
        }
        PackageFiles all = files.only(file -> own.contains(file) || file.startsWith(folder + "/"));
        return files.find(folder + ".json")
                .map(settings -> all.with(folder + "/config.json", settings))
                .orElse(all);
    }

    /** With its last slash, or empty. */
    private static String sharedFolder(List<TestPair> tests) {
        String shared = tests.isEmpty() ? "" : tests.get(0).input().replaceFirst("[^/]*$", "");
        for (TestPair test : tests) {
            while (!test.input().startsWith(shared)) {
                shared = shared.replaceFirst("[^/]*/$", "");
            }
        }
        return shared;
    }

    private static Optional<String> ownFolder(String input, String shared) {
        int start = shared.length();
        for (int end = input.indexOf('/', start); end >= 0; end = input.indexOf('/', start)) {
            if (!PART.matcher(input.substring(start, end)).matches()) {
                return Optional.of(input.substring(0, end));
            }
            start = end + 1;
        }
        return Optional.empty();
    }

    private static String prefix(TestPair test) {
        String file = test.input().replaceFirst(".*/", "");
        String prefix = file.replaceFirst("(?i)[ _.-]*\\d*(\\.in(\\.txt|\\d+)?|\\.txt)$", "");
        return PART.matcher(prefix).matches() || !prefix.matches("\\p{L}.*") ? "" : prefix;
    }
}
