package stringent.queue;

/** Thrown by a job that has given way to more urgent work. It keeps its place in line, and will begin again. */
public final class Postponed extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
