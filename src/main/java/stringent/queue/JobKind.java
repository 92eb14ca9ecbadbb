package stringent.queue;

/** A kind of job. Its name is stored with each job, so it must never change. */
public record JobKind(String name, Lane lane) {
    /** The same work, for a job that is to begin elsewhere than usual. */
    public JobKind in(Lane other) {
        return new JobKind(name, other);
    }
}
