package stringent.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stringent.files.Folders;

/** The C program that confines and watches a process, unpacked from the jar into the data folder. */
final class Launcher {
    private static final String NAME = "launcher";
    private static final String MODE = "rwx------";

    private final byte[] code = Processor.ofThisMachine().launcher();
    private final Path folder;

    Launcher(Path dataFolder) throws IOException {
        String version = Unpacked.folderName(Map.of(NAME, code));
        folder = Folders.createPrivate(dataFolder.resolve("sandbox").resolve(version))
                .toRealPath();
        ensure();
    }

    Path file() {
        return folder.resolve(NAME);
    }

    Process start(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(file().toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().clear();
        return builder.start();
    }

    /** The data folder's sandbox files are safe to delete at any time, so this comes before each start. */
    synchronized void ensure() throws IOException {
        Folders.createPrivate(folder);
        Unpacked.ensure(file(), code, MODE);
        if (!Files.isExecutable(file())) {
            // The data folder may have been copied by a tool that keeps no modes.
            Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString(MODE));
        }
    }
}
