package stringent.database;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.jspecify.annotations.Nullable;

/**
 * Saves an H2 database so that it survives a kill or a power cut, in place of H2's own background writer. That one
 * writes a commit up to a second late, never syncs, and runs in the middle of transactions (see {@link WriterLock}).
 *
 * <p>{@code WRITE_DELAY=0} and {@code CHECKPOINT SYNC} are not enough. When H2 2.5 puts a chunk into reused space that
 * it had not predicted, the file's header names the chunk before, and recovery stops there. So we write the header too.
 * {@code DiskSyncIT} shows the loss when that step is left out.
 */
final class DiskSync {
    /** Chunks emptier than this have their live pages rewritten, which frees their space for reuse. */
    private static final int FILL_PERCENT = 50;

    private static final int COMPACTION_STEP_BYTES = 512 * 1024;
    private static final Method WRITE_HEADER = headerWriter();

    private final WriterLock writers;
    private @Nullable MVStore syncedStore;
    private long syncedVersion;

    DiskSync(WriterLock writers) {
        this.writers = writers;
    }

    /**
     * Returns once everything committed before the call is on the disk. Commits that wait together share one save, and
     * writers are kept out only while it is made, not during the flushes that follow.
     */
    void await(Connection connection) {
        // An interruption would close the file under us, and H2 would swallow it in opening the file again.
        boolean interrupted = Thread.interrupted();
        try {
            save(storeOf(connection));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized void save(MVStore store) {
        long version = writers.holding(() -> {
            takeOver(store);
            store.commit();
            return store.getCurrentVersion();
        });
        if (store.isClosed()) {
            throw DataUtils.newMVStoreException(DataUtils.ERROR_CLOSED, "A failed write has closed the store");
        }
        if (!store.equals(syncedStore) || version != syncedVersion) {
            // HeaderLastFiles flushes the chunk before the header that names it.
            store.executeFilestoreOperation(() -> writeHeader(store));
            store.sync();
            syncedStore = store;
            syncedVersion = version;
        }
    }

    /** Keeps the file from bloating, a step at a time, and saves what unsynced transactions have left. */
    void tidy(Connection connection) {
        MVStore store = storeOf(connection);
        boolean unused = writers.holding(() -> store.compact(FILL_PERCENT, COMPACTION_STEP_BYTES));
        await(connection);
    }

    static boolean isStorageFault(MVStoreException failure) {
        int code = failure.getErrorCode();
        return code == DataUtils.ERROR_WRITING_FAILED
                || code == DataUtils.ERROR_READING_FAILED
                || code == DataUtils.ERROR_CLOSED;
    }

    /** Checked at every save, because H2 opens the file afresh after a failed write. */
    private static void takeOver(MVStore store) {
        if (store.getAutoCommitDelay() >= 0) {
            // Zero waits for the background writer to end; a negative delay also stops a save at every commit.
            store.setAutoCommitDelay(0);
            store.setAutoCommitDelay(-1);
        }
    }

    private static void writeHeader(MVStore store) {
        try {
            WRITE_HEADER.invoke(store.getFileStore());
        } catch (InvocationTargetException | IllegalAccessException e) {
            throw DataUtils.newMVStoreException(DataUtils.ERROR_WRITING_FAILED, "Cannot write the file's header", e);
        }
    }

    private static Method headerWriter() {
        try {
            Method method = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("This version of H2 needs DiskSync looked at again", e);
        }
    }

    private static MVStore storeOf(Connection connection) {
        try {
            SessionLocal session =
                    (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
            return session.getDatabase().getStore().getMvStore();
        } catch (SQLException e) {
            throw Outage.refusal(e);
        }
    }
}
