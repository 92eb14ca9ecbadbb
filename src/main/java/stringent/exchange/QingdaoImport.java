package stringent.exchange;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.problem.Comparison;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;

/** Imports a problem as QingdaoU's OnlineJudge exports it: {@code problem.json} beside {@code testcase/}. */
final class QingdaoImport {
    static final String MANIFEST = "problem.json";

    private static final String TESTS = "testcase/";

    /** Figures may be written into the text. */
    private static final int MAX_MANIFEST_BYTES = 4 * PackageFiles.MAX_TEXT_BYTES;

    private final Conversion out;
    private final PackageFiles source;
    private final JsonNode about;

    QingdaoImport(Conversion out) {
        this.out = out;
        this.source = out.source();
        this.about = parse(source.get(MANIFEST));
    }

    static boolean describes(PackageFiles files) {
        return files.has(MANIFEST) && !files.under("testcase").isEmpty();
    }

    private static JsonNode parse(Content file) {
        if (file.isLargerThan(MAX_MANIFEST_BYTES)) {
            throw new UserError(MANIFEST + " is over 4 MiB, the most that a file of its kind may hold.");
        }
        try {
            JsonNode about = new ObjectMapper().readTree(file.text());
            if (!about.isObject()) {
                throw new UserError(MANIFEST + " describes no problem. Export the problem again.");
            }
            return about;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw new UserError(
                    "%s, line %d: this is not valid JSON. Export the problem again.".formatted(MANIFEST, line), e);
        }
    }

    void convert() {
        boolean scoring = text(about.path("rule_type")).equals("OI");
        String title = text(about.path("title"));
        Map<String, Object> manifest = Conversion.manifest(title.isBlank() ? out.label() : title, scoring);
        if (!text(about.path("source")).isBlank()) {
            manifest.put("source", text(about.path("source")));
        }
        manifest.put(
                "keywords",
                about.path("tags").valueStream().map(QingdaoImport::text).toList());
        double seconds = limit("time_limit", 1000, 100, 60_000) / 1000.0;
        manifest.put("limits", KattisImport.limits(seconds, Map.of("memory", limit("memory_limit", 256, 16, 8192))));
        out.putYaml(Layout.MANIFEST, manifest);
        out.putStatementOrNote(Optional.of(statement()).filter(text -> !text.isBlank()));
        addSamples();
        addTests(scoring);
        addPrograms();
    }

    /** The nearest that Stringent can hold to the stated limit. */
    private long limit(String key, long usual, long least, long most) {
        String stated = text(about.path(key)).strip();
        if (stated.isEmpty()) {
            out.ruleChange("%s states no %s, so it is QingdaoU's usual %d.".formatted(MANIFEST, key, usual));
            return usual;
        }
        if (!stated.matches("\\d{1,9}(\\.0+)?")) {
            throw new UserError("%s: %s must be a whole number, not \"%s\".".formatted(MANIFEST, key, stated));
        }
        long wanted = (long) Double.parseDouble(stated);
        long limit = Math.max(least, Math.min(most, wanted));
        if (limit != wanted) {
            out.ruleChange("The %s of %d is beyond Stringent's range, so it is %d.".formatted(key, wanted, limit));
        }
        return limit;
    }

    private String statement() {
        return Stream.of(
                        section("", "description"),
                        section("## Input\n\n", "input_description"),
                        section("## Output\n\n", "output_description"),
                        section("## Hint\n\n", "hint"))
                .filter(section -> !section.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private String section(String heading, String key) {
        String text = text(about.path(key)).strip().replaceAll("\\r\\n?", "\n");
        if (text.matches("(?:<p>|</p>|<br ?/?>|\\s)*+")) {
            return "";
        }
        boolean isMarkdown = text(about.path(key).path("format")).equals("markdown");
        return heading + (isMarkdown ? text : Statements.fromHtml(text)) + "\n";
    }

    private void addSamples() {
        int count = 0;
        for (JsonNode sample : about.path("samples")) {
            String input = text(sample.path("input"));
            String output = text(sample.path("output"));
            if (!output.isBlank()) {
                String base = Layout.SAMPLE_FOLDER + "/"
                        + ExportedGroups.numbered(count++, about.path("samples").size(), "sample");
                out.putData(base + ".in", Content.of(input));
                out.putData(base + ".ans", Content.of(output.endsWith("\n") ? output : output + "\n"));
            }
        }
        if (count > 0) {
            out.ruleChange(
                    "QingdaoU only shows its samples, while Stringent also judges them. Check that they are right.");
        }
    }

    private void addTests(boolean scoring) {
        List<TestPair> tests = TestPair.in(source.only(name -> name.startsWith(TESTS)), out::ruleChange);
        if (tests.isEmpty()) {
            throw new UserError(TESTS + " holds no tests. Name them like 1.in and 1.out.");
        }
        List<String> flags = Comparison.EXACT_TOKENS.args();
        if (scoring && tests.stream().allMatch(test -> test.answer().isPresent())) {
            // Points for each test are what Hydro's cases have.
            String config = YamlText.write(Map.of("cases", scored(tests)));
            new HydroSubtasks(out, YamlText.parse(MANIFEST, config), "", flags).convert();
        } else {
            out.putTests(Layout.SECRET_FOLDER, tests);
            out.putGroupSettings(Layout.SECRET_FOLDER, Map.of("output_validator_args", flags));
            out.putGroupSettings(Layout.SAMPLE_FOLDER, Map.of("output_validator_args", flags));
        }
        out.ruleChange("QingdaoU compares the whole output. Stringent compares tokens, so it also accepts output that"
                + " differs only in its spaces and line breaks.");
    }

    private List<Map<String, Object>> scored(List<TestPair> tests) {
        Map<String, Integer> scores = new HashMap<>();
        about.path("test_case_score")
                .forEach(test -> scores.put(
                        TESTS + text(test.path("input_name")),
                        test.path("score").asInt()));
        boolean allScored = tests.stream().allMatch(test -> scores.getOrDefault(test.input(), 0) > 0);
        if (!allScored) {
            out.ruleChange("test_case_score does not give points to every test, so all tests are worth the same.");
        }
        List<Map<String, Object>> cases = new ArrayList<>();
        for (TestPair test : tests) {
            int score = allScored ? scores.getOrDefault(test.input(), 1) : 1;
            cases.add(Map.of("input", test.input(), "output", test.answer().orElseThrow(), "score", score));
        }
        return cases;
    }

    private void addPrograms() {
        if (about.path("spj").isObject()) {
            // With this in the checker's place, the package is refused until its owner has written the checker again.
            out.put(
                    Layout.CHECKER_FOLDER + "/qingdaou-checker.txt",
                    text(about.path("spj").path("code")) + "\n");
        }
        for (JsonNode answer : about.path("answers")) {
            if (text(answer.path("language")).equals("Java") && !isWrapped()) {
                out.put(Layout.REFERENCE, text(answer.path("code")));
            }
        }
        String starter = Stream.of("prepend", "template", "append")
                .map(this::templatePart)
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining("\n"));
        if (!starter.isEmpty()) {
            out.put(Layout.STARTER_FOLDER + "/Main.java", starter + "\n");
        }
        if (isWrapped()) {
            out.ruleChange("QingdaoU adds hidden code around each submission. Here it is part of the starter code,"
                    + " which students see, and they submit the whole program.");
        }
    }

    private boolean isWrapped() {
        return !(templatePart("prepend") + templatePart("append")).isBlank();
    }

    private String templatePart(String key) {
        return text(about.path("template").path("Java").path(key));
    }

    /** Long texts come as {@code {"format": "html", "value": …}}. */
    private static String text(JsonNode node) {
        return (node.isObject() ? node.path("value") : node).asText("");
    }
}
