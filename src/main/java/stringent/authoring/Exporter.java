package stringent.authoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stringent.exchange.Export;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.judge.Progress;
import stringent.judge.suite.TestSuite;
import stringent.language.CompileError;
import stringent.language.JudgeFault;
import stringent.language.Program;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Sources;

/** Builds a problem's tests and makes a package of it that any judge can take. */
public final class Exporter {
    private final Judge judge;

    public Exporter(Judge judge) {
        this.judge = judge;
    }

    /** The result reads its tests from the judge's cache, so write it out soon. */
    public PackageFiles export(Problem problem) {
        try {
            TestSuite suite = judge.tests(problem, Progress.NONE);
            List<Export.Test> tests = suite.all().stream()
                    .map(test -> new Export.Test(test.group(), test.name(), test.family(), test.input(), test.answer()))
                    .toList();
            return Export.of(problem, tests, suite.outputLimitBytes(), sources -> portable(problem, sources));
        } catch (JudgeFault fault) {
            throw new UserError("Cannot export " + problem.name() + ". " + fault.getMessage(), fault);
        }
    }

    private Export.Portable portable(Problem problem, Sources sources) {
        try {
            Program program = judge.compile(problem, sources);
            Map<String, Content> changed = new HashMap<>();
            program.calling().portable().get().forEach((name, text) -> changed.put(name, Content.of(text)));
            Sources whole = changed.isEmpty() ? sources : new Sources(sources.path(), PackageFiles.of(changed));
            return new Export.Portable(
                    whole.files(), judge.compile(problem, whole).entryPoint());
        } catch (CompileError error) {
            throw new UserError("Cannot export: " + sources.path() + " does not compile. " + error.getMessage(), error);
        }
    }
}
