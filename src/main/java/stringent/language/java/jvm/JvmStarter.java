package stringent.language.java.jvm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stringent.files.UserError;
import stringent.inside.Guest;
import stringent.sandbox.ConfinedProcess;
import stringent.sandbox.ProcessPlan;
import stringent.sandbox.Sandbox;
import stringent.sandbox.SystemLibraries;

/** Starts JVMs of one JDK in the sandbox, with our guest code in them. */
public final class JvmStarter implements AutoCloseable {
    private final Sandbox sandbox;
    private final Jdk jdk;
    private final GuestFiles files;
    private final SystemLibraries libraries;
    private final ClassArchive archive;
    private final List<Path> alwaysReadable = new ArrayList<>();

    public JvmStarter(Sandbox sandbox, Jdk jdk) {
        this.sandbox = sandbox;
        this.jdk = jdk;
        try {
            this.files = new GuestFiles(sandbox);
            this.libraries = SystemLibraries.of(jdk.java(), jdk.home());
            this.archive = new ClassArchive(files, jdk);
            alwaysReadable.addAll(libraries.readable());
            alwaysReadable.addAll(jdk.readablePaths());
            alwaysReadable.addAll(List.of(files.guestJar(), archive.file()));
        } catch (IOException e) {
            throw new UserError("Cannot set up the sandbox for the JDK in " + jdk.home() + ": " + e, e);
        }
    }

    public Jdk jdk() {
        return jdk;
    }

    public GuestFiles files() {
        return files;
    }

    /** Returns while the JVM is still starting; {@link ConfinedProcess#ready} waits for it. */
    public ConfinedProcess start(JvmPlan plan) {
        List<Path> library = plan.role() == Guest.Role.COMPILER ? List.of(files.libraryJar()) : List.of();
        return start(plan, library, library.stream().map(Path::toString).toList());
    }

    /** A JVM that may also read these paths, and whose service is given these arguments. */
    ConfinedProcess start(JvmPlan plan, List<Path> alsoReadable, List<String> serviceArguments) {
        List<Path> readable = new ArrayList<>(alwaysReadable);
        readable.addAll(alsoReadable);
        List<String> command = new ArrayList<>(List.of(jdk.java().toString()));
        command.addAll(plan.options(jdk));
        command.addAll(archive.options());
        command.addAll(List.of("-jar", files.guestJar().toString(), plan.role().name()));
        command.addAll(serviceArguments);
        return sandbox.start(new ProcessPlan(files.folder(), plan.allowance(), libraries.loader(), readable, command));
    }

    /** Makes later JVMs start sooner. It takes a few seconds the first time for each release and JDK, and then none. */
    public void prepareQuickStart() {
        archive.ensure();
    }

    /** Stops that preparation. The JVMs end with their sandbox. */
    @Override
    public void close() {
        archive.cancel();
    }
}
