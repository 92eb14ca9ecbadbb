package stringent.exchange;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stringent.files.UserError;
import stringent.problem.Comparison;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;

/** Imports a heap of {@code N.in} with {@code N.out} or {@code N.ans}, to be judged by Stringent's usual rules. */
final class PlainImport {
    private static final Pattern SAMPLE = Pattern.compile("(?i)(.*/)?(sample|example).*");
    private static final Pattern CHECKER =
            Pattern.compile("(?i)(.*/)?(check(er)?|chk|spj|interactor)\\.(c|cc|cpp|py|pas|java|exe)");
    private static final Pattern SOLUTION = Pattern.compile("(?i)(.*/)?(std|sol\\w*|main|ac|reference)\\.java");
    private static final Pattern STATEMENT = Pattern.compile("(?i)(statement|problem|readme)\\.(md|txt|tex|pdf|html?)");
    private static final Pattern SETTINGS =
            Pattern.compile("(?i)(.*/)?(config\\.(ya?ml|ini|json)|problem\\.(conf|json)|init\\.yml)");

    private final Conversion out;
    private final PackageFiles source;

    PlainImport(Conversion out) {
        this.out = out;
        this.source = out.source();
    }

    void convert() {
        named(CHECKER).stream().findFirst().ifPresent(checker -> {
            throw Conversion.cannotHonour(checker + " is a checker of another judge's kind. Remove it, import the"
                    + " rest, and write the checker again in Java");
        });
        addTests();
        String title = out.label().substring(0, Math.min(out.label().length(), 100));
        Map<String, Object> manifest =
                Conversion.manifest(Domjudge.setting(source, "name").orElse(title), false);
        Optional<Double> seconds = KattisImport.statedTime(source);
        seconds.ifPresent(time -> manifest.put("limits", KattisImport.limits(time, Map.of())));
        out.putYaml(Layout.MANIFEST, manifest);
        out.putStatementOrNote(
                named(STATEMENT).stream().findFirst().map(name -> Statements.convert(out, source, name)));
        for (String name : named(SOLUTION)) {
            out.put("submissions/accepted/" + name.substring(name.lastIndexOf('/') + 1), source.get(name));
        }
        named(SETTINGS).forEach(name -> out.ruleChange(name + " is another judge's settings file, and was not read."));
        out.remark(
                "Test files state no rules, so the usual ones apply: %s512 MiB, tokens compared with their case, and points only for passing every test."
                        .formatted(seconds.isPresent() ? "" : "2 s, "));
        List<String> families = new TestFamilies(source).names();
        if (families.size() > 1) {
            out.ruleChange(
                    "The tests of %s were taken as one problem. If they are separate problems, import them again with --split, or on the site with \"Split plain tests\" ticked."
                            .formatted(Search.few(families)));
        }
    }

    private void addTests() {
        List<TestPair> tests = TestPair.in(source, out::ruleChange);
        List<String> zips = named(Pattern.compile("(?i).*\\.(zip|kpp)"));
        if (tests.isEmpty() && !zips.isEmpty()) {
            throw new UserError("Found only further archives in \"%s\": %s. Import those."
                    .formatted(out.label(), Search.few(zips)));
        }
        if (tests.isEmpty()) {
            throw new UserError(
                    "Found no problem in \"" + out.label() + "\". Stringent reads Kattis/ICPC packages, Hydro"
                            + " and QingdaoU archives, and tests named like 1.in with 1.out or 1.ans.");
        }
        Optional<TestPair> alone =
                tests.stream().filter(test -> test.answer().isEmpty()).findFirst();
        if (alone.isPresent() && named(SOLUTION).stream().noneMatch(name -> name.endsWith("Reference.java"))) {
            throw new UserError(alone.get().input() + " has no answer. Add the .out or .ans file of the same name.");
        }
        Map<Boolean, List<TestPair>> isSample = tests.stream()
                .collect(Collectors.partitioningBy(
                        test -> SAMPLE.matcher(test.input()).matches()));
        List<TestPair> secret = isSample.getOrDefault(false, List.of());
        out.putTests(Layout.SAMPLE_FOLDER, isSample.getOrDefault(true, List.of()));
        out.putTests(Layout.SECRET_FOLDER, secret.isEmpty() ? tests : secret);
        for (String folder : List.of(Layout.SAMPLE_FOLDER, Layout.SECRET_FOLDER)) {
            out.putGroupSettings(folder, Map.of("output_validator_args", Comparison.EXACT_TOKENS.args()));
        }
    }

    private List<String> named(Pattern pattern) {
        return source.names().stream().filter(pattern.asMatchPredicate()).toList();
    }
}
