package stringent.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import stringent.files.Content;
import stringent.files.YamlText;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;

/** Turns a complete export into a 2025-09 package without points, and with a statement that BAPCtools can typeset. */
final class PassFailExport {
    private PassFailExport() {}

    static PackageFiles of(Problem problem, Consumer<String> notes) {
        PackageFiles files = NamedEntries.of(problem);
        Map<String, Content> changed = new HashMap<>();
        for (String name :
                files.only(file -> file.endsWith("/" + Layout.GROUP_SETTINGS)).names()) {
            Map<String, Object> settings = files.settings(name).toMap();
            List.of("max_score", "score_aggregation", "require_pass").forEach(settings::remove);
            changed.put(name, Content.of(YamlText.write(settings)));
        }
        Map<String, Object> manifest = files.settings(Layout.MANIFEST).toMap();
        manifest.put("type", "pass-fail");
        changed.put(Layout.MANIFEST, Content.of(YamlText.write(manifest)));
        changed.putAll(LatexStatement.files(problem, Layout.STATEMENT_FOLDER, notes));
        if (problem.checker().isPresent()) {
            changed.put("data/valid_output/" + Layout.GROUP_SETTINGS, withoutCaseTrial(problem));
        }
        // The samples' explanations are in the statement, where other tools show them.
        return files.without(Layout.STATEMENT_FOLDER)
                .only(name -> !name.matches("data/sample/(?!test_group\\.).*\\.yaml"))
                .withAll(changed);
    }

    /** BAPCtools wants a checker to accept each sample's answer in the other case, unless this flag stands here. */
    private static Content withoutCaseTrial(Problem problem) {
        List<String> args = new ArrayList<>(problem.groups().get(0).comparison().args());
        args.add("case_sensitive");
        return Content.of(YamlText.write(Map.of("output_validator_args", args)));
    }
}
