package stringent.cli.server;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import stringent.cli.common.DataOption;
import stringent.cli.common.JdkOption;
import stringent.language.Languages;
import stringent.sandbox.Check;

/** {@code stringent doctor}: the check that the server makes at start, with every result shown. */
@Command(name = "doctor", description = "Try each layer of the sandbox, and say what to do about a missing one.")
public final class DoctorCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<Check> checks;
        try (Languages languages = jdk.settings(data).openLanguages()) {
            checks = languages.examine();
        }
        for (Check check : checks) {
            out.printf("%-8s%-14s%s%n", check.ok() ? "ok" : "FAILED", check.layer(), check.detail());
            out.print(check.advice().indent(8));
        }
        boolean ok = checks.stream().allMatch(Check::ok);
        out.println(ok ? "The sandbox works on this machine." : "Stringent will not judge until this is mended.");
        return ok ? 0 : 1;
    }
}
