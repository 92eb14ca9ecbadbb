package stringent.sandbox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A process to start, and all that it may have.
 *
 * @param folder where it starts
 * @param loader the program that the kernel runs in order to run it
 * @param readable the only files and folders that it may read
 * @param command the program's full path, and its arguments
 */
public record ProcessPlan(
        WorkFolder folder, Allowance allowance, Path loader, List<Path> readable, List<String> command) {
    /**
     * What a process may hold at once, for as long as it lives.
     *
     * @param allocatedBytes memory that it has asked for, used or not
     */
    public record Allowance(long residentBytes, long allocatedBytes, int threads) {}

    public ProcessPlan {
        readable = List.copyOf(readable);
        command = List.copyOf(command);
    }

    List<String> launcherArguments() {
        List<Object> words = new ArrayList<>(List.of("run", folder.path()));
        words.addAll(List.of(allowance.residentBytes(), allowance.allocatedBytes(), allowance.threads(), loader));
        words.addAll(readable);
        words.add("--");
        words.addAll(command);
        return words.stream().map(String::valueOf).toList();
    }
}
