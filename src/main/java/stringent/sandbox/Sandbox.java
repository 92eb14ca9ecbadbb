package stringent.sandbox;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import stringent.files.UserError;

/** Starts confined processes. There is no way to start one unconfined: the launcher stops at the first layer that fails. */
public final class Sandbox implements AutoCloseable {
    private final Launcher launcher;
    private final Set<ConfinedProcess> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /** Keeps its own files below the data folder. */
    public Sandbox(Path dataFolder) {
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new UserError("Stringent's sandbox needs Linux. Run it in a Linux virtual machine, or under WSL 2.");
        }
        try {
            this.launcher = new Launcher(dataFolder);
        } catch (IOException e) {
            throw new UserError("Cannot set up the sandbox in " + dataFolder + ": " + e, e);
        }
    }

    /** A folder that holds these files, by their names. */
    public WorkFolder workFolder(Map<String, byte[]> files) throws IOException {
        return new WorkFolder(launcher, files);
    }

    /** Returns while the process is still starting; {@link ConfinedProcess#awaitReady} waits for it. */
    public ConfinedProcess start(ProcessPlan plan) {
        ConfinedProcess process;
        try {
            launcher.ensure();
            plan.folder().ensure();
            process = new ConfinedProcess(launcher.start(plan.launcherArguments()), running::remove);
        } catch (IOException e) {
            throw new SandboxFault("Cannot start the launcher", e);
        }
        running.add(process);
        if (closed) {
            process.close();
            throw new SandboxFault("The sandbox has been shut down.");
        }
        return process;
    }

    /** A file in the data folder, and so one that no confined process may be able to read. */
    public Path privateFile() {
        return launcher.file();
    }

    Launcher launcher() {
        return launcher;
    }

    /** Kills every process that is still running. */
    @Override
    public void close() {
        closed = true;
        running.forEach(ConfinedProcess::close);
    }
}
