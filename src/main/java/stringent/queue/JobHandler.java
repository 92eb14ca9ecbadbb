package stringent.queue;

/** Does the jobs of one kind. The key is what was given to {@link JobQueue#add}, usually a row's id. */
public interface JobHandler {
    /**
     * Does the job, or finds that it is done already. If this throws, it is tried again, {@link Workers#TRIES} times in
     * all. A database outage, a shutdown, a killed node and {@link Postponed} use up no try.
     */
    void run(String key, Turn turn);

    /** Records that the last try has failed too. The job is then dropped; if this throws, it stays queued. */
    void giveUp(String key, Throwable cause);
}
