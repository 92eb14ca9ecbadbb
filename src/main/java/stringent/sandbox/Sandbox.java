package stringent.sandbox;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import stringent.files.UserError;
import stringent.inside.Guest;

/** Starts confined JVMs. There is no way to start one unconfined: the launcher stops at the first layer that fails. */
public final class Sandbox implements AutoCloseable {
    /** Where a checker writes its feedback, from its working folder. */
    public static final String FEEDBACK_FOLDER = "feedback/";

    private final Installation installation;
    private final Jdk jdk;
    private final List<Path> jdkPaths;
    private final SystemLibraries libraries;
    private final ClassArchive archive;
    private final Set<ConfinedJvm> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /** Keeps its own files below the data folder. */
    public Sandbox(Path dataFolder, Jdk jdk) {
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new UserError("Stringent's sandbox needs Linux. Run it in a Linux virtual machine, or under WSL 2.");
        }
        this.jdk = jdk;
        try {
            this.installation = new Installation(dataFolder);
            this.jdkPaths = jdk.readablePaths();
            this.libraries = SystemLibraries.of(jdk);
            this.archive = new ClassArchive(installation, jdk);
            installation.ensure();
        } catch (IOException e) {
            throw new UserError("Cannot set up the sandbox in " + dataFolder + ": " + e, e);
        }
    }

    public Jdk jdk() {
        return jdk;
    }

    /** Returns while the JVM is still starting; {@link ConfinedJvm#awaitReady} waits for it. */
    public ConfinedJvm start(JvmPlan plan) {
        List<Path> library = plan.role() == Guest.Role.COMPILER ? List.of(installation.libraryJar()) : List.of();
        return start(plan, library, library);
    }

    /** A JVM that may also read these paths, and whose service is given these arguments. */
    ConfinedJvm start(JvmPlan plan, List<Path> readable, List<?> serviceArguments) {
        ConfinedJvm jvm;
        try {
            jvm = new ConfinedJvm(launch(arguments(plan, readable, serviceArguments)), running::remove);
        } catch (IOException e) {
            throw new SandboxFault("Cannot start the launcher", e);
        }
        running.add(jvm);
        if (closed) {
            jvm.close();
            throw new SandboxFault("The sandbox has been shut down.");
        }
        return jvm;
    }

    /** Makes later JVMs start sooner. It takes a few seconds the first time for each release and JDK, and then none. */
    public void prepareQuickStart() {
        archive.ensure();
    }

    Process launch(List<String> arguments) throws IOException {
        installation.ensure();
        List<String> command = new ArrayList<>(List.of(installation.launcher().toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().clear();
        return builder.start();
    }

    Installation installation() {
        return installation;
    }

    private List<String> arguments(JvmPlan plan, List<Path> readable, List<?> serviceArguments) {
        List<Object> words = new ArrayList<>(List.of("run", installation.guestFolder()));
        words.addAll(List.of(plan.residentBytes(), plan.allocatedBytes(), plan.threads(), libraries.loader()));
        words.addAll(libraries.readable());
        words.add(installation.guestJar());
        words.addAll(jdkPaths);
        words.add(archive.file());
        words.addAll(readable);
        words.addAll(List.of("--", jdk.java()));
        words.addAll(plan.options(jdk));
        words.addAll(archive.options());
        words.addAll(List.of("-jar", installation.guestJar(), plan.role()));
        words.addAll(serviceArguments);
        return words.stream().map(String::valueOf).toList();
    }

    /** Kills every JVM that is still running. */
    @Override
    public void close() {
        closed = true;
        archive.cancel();
        running.forEach(ConfinedJvm::close);
    }
}
