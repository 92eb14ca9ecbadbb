package stringent.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import stringent.files.UserError;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;

/**
 * The forms of an export, since no one form opens in every tool. Each is made from the complete package that
 * {@link Export} writes, without running anything, so a site builds that once for all of them.
 */
public enum ExportFormat {
    CURRENT("2025-09", "Stringent: 2025-09, with points"),
    PASS_FAIL("pass-fail", "BAPCtools: 2025-09, pass-fail"),
    LEGACY("legacy", "problemtools, Kattis: legacy, with points"),
    LEGACY_PASS_FAIL("legacy-pass-fail", "problemtools, DOMjudge: legacy, pass-fail");

    private final String id;
    private final String words;

    ExportFormat(String id, String words) {
        this.id = id;
        this.words = words;
    }

    public static ExportFormat named(String id) {
        List<String> ids = Arrays.stream(values()).map(ExportFormat::id).toList();
        if (!ids.contains(id)) {
            throw new UserError(
                    "There is no export format \"%s\". Choose one of %s.".formatted(id, String.join(", ", ids)));
        }
        return values()[ids.indexOf(id)];
    }

    public String id() {
        return id;
    }

    public String inWords() {
        return words;
    }

    /** {@code notes} hears of what this form cannot say. */
    public PackageFiles of(PackageFiles complete, Consumer<String> notes) {
        if (this == CURRENT) {
            return complete;
        }
        Problem problem = ProblemLoader.load("export", complete);
        return this == PASS_FAIL
                ? PassFailExport.of(problem, notes)
                : new LegacyExport(problem, this == LEGACY, notes).files();
    }
}
