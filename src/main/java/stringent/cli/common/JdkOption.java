package stringent.cli.common;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import stringent.judge.JudgeSettings;

/** {@code --jdk DIR}, for every command that compiles or runs programs. */
public final class JdkOption {
    @Option(
            names = "--jdk",
            paramLabel = "DIR",
            defaultValue = "${env:STRINGENT_JDK:-${sys:java.home}}",
            description = "The JDK that compiles and runs programs (default: STRINGENT_JDK, else the one running now).")
    private Path home;

    public JudgeSettings settings(DataOption data) {
        return JudgeSettings.in(data.folder()).withJdk(home);
    }
}
