package stringent.language.java;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.slf4j.LoggerFactory;
import stringent.language.Build;
import stringent.language.Language;
import stringent.language.LanguageSettings;
import stringent.language.Trust;
import stringent.language.java.compile.Compilers;
import stringent.language.java.jvm.Jdk;
import stringent.language.java.jvm.JvmCheck;
import stringent.language.java.jvm.JvmStarter;
import stringent.language.java.jvm.Library;
import stringent.language.java.run.JavaProgram;
import stringent.language.java.run.JvmPool;
import stringent.language.java.run.Rehearsal;
import stringent.sandbox.Check;
import stringent.sandbox.Sandbox;

/** Wires Java's compilers and JVMs to the sandbox. */
final class JavaLanguage implements Language {
    private static final int COMPILER_WARM_UP_ROUNDS = 10;

    private final Sandbox sandbox;
    private final JvmStarter jvms;
    private final ExecutorService background = Executors.newCachedThreadPool(JavaLanguage::daemon);
    private final JvmPool pool;
    private final JavaBuilder builder;

    JavaLanguage(Sandbox sandbox, LanguageSettings settings) {
        this.sandbox = sandbox;
        this.jvms = new JvmStarter(sandbox, Jdk.at(settings.jdk()));
        this.pool = new JvmPool(jvms, this::inBackground, settings.spareProcesses(), settings.usualMemoryBytes());
        this.builder = new JavaBuilder(new Compilers(jvms, Compilers.CPU_LIMIT), pool, jvms.jdk());
    }

    @Override
    public String version() {
        return jvms.jdk().version();
    }

    @Override
    public Check check() {
        return JvmCheck.of(sandbox, jvms);
    }

    @Override
    public String fingerprint() {
        return Library.hash();
    }

    @Override
    public JavaProgram build(Build build) {
        return pool.busyWith(() -> builder.build(build));
    }

    @Override
    public void warmUp() {
        inBackground(() -> {
            Build ordinary = Build.of(Trust.STUDENT, Rehearsal.SOURCE);
            pool.rehearseWith(new Rehearsal(build(ordinary)));
            for (int round = 0; round < COMPILER_WARM_UP_ROUNDS; round++) {
                build(ordinary);
            }
            jvms.prepareQuickStart();
        });
    }

    @Override
    public void prepareQuickStart() {
        inBackground(jvms::prepareQuickStart);
    }

    /** Only ever for getting ahead, so a failure is left for whoever next needs the same thing to meet and report. */
    private void inBackground(Runnable work) {
        try {
            background.execute(work);
        } catch (RejectedExecutionException closing) {
            // Nothing will need it.
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "judge-preparation");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((unused, failure) ->
                LoggerFactory.getLogger(JavaLanguage.class).debug("Could not prepare a JVM", failure));
        return thread;
    }

    @Override
    public void close() {
        background.shutdownNow();
        jvms.close();
    }
}
