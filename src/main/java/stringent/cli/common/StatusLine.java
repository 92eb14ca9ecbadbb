package stringent.cli.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** What a long command is doing now: one line that is rewritten on a terminal, and an occasional line in a log. */
public final class StatusLine {
    private static final String ERASE_LINE = "\r\033[K";
    private static final int WIDTH = 79;
    private static final Duration LOG_INTERVAL = Duration.ofSeconds(30);

    private final PrintWriter err;
    private final boolean terminal = standardErrorIsTerminal();
    private long nextLogNanos = System.nanoTime();

    public StatusLine(PrintWriter err) {
        this.err = err;
    }

    public synchronized void show(String status) {
        if (terminal) {
            err.print(ERASE_LINE + status.substring(0, Math.min(WIDTH, status.length())));
            err.flush();
        } else if (System.nanoTime() - nextLogNanos >= 0) {
            err.println(status);
            nextLogNanos = System.nanoTime() + LOG_INTERVAL.toNanos();
        }
    }

    /** Takes the line away while something that is meant to stay is printed. */
    public synchronized void clearFor(Runnable printing) {
        if (terminal) {
            err.print(ERASE_LINE);
            err.flush();
        }
        printing.run();
    }

    /** {@code System.console()} speaks only of standard input and output, and differently in each JDK. */
    private static boolean standardErrorIsTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }
}
