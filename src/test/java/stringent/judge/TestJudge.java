package stringent.judge;

import java.nio.file.Path;
import stringent.language.java.jvm.Jdk;
import stringent.language.java.jvm.JvmStarter;
import stringent.sandbox.Sandbox;

/** The one real judge that all tests in a JVM share, so that its compiler stays warm and tests are built once. */
public final class TestJudge {
    private static Judge shared;

    private TestJudge() {}

    /** Never close it. */
    public static synchronized Judge shared() {
        if (shared == null) {
            shared = Judge.start(settings());
            shared.prepareQuickStart();
        }
        return shared;
    }

    /** A sandbox of the caller's own, on the shared judge's files. */
    public static Sandbox sandbox() {
        return new Sandbox(settings().dataFolder());
    }

    public static JvmStarter jvms(Sandbox sandbox) {
        return new JvmStarter(sandbox, Jdk.at(settings().jdk()));
    }

    /** The system property {@code stringent.jdk} names another JDK to judge with. */
    public static JudgeSettings settings() {
        Path jdk = Path.of(System.getProperty("stringent.jdk", System.getProperty("java.home")));
        Path data = Path.of(System.getProperty("stringent.testData", "target/test-data"));
        return JudgeSettings.in(data.toAbsolutePath()).withJdk(jdk);
    }
}
