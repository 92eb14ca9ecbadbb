package stringent.database;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Set;
import java.util.regex.Pattern;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import stringent.files.Unavailable;

/** Tells when the database is away, or its disk is full or read-only. */
public final class Outage {
    /** Lost connection, read-only transaction, insufficient resources, shutdown, I/O error. */
    private static final Pattern STATES = Pattern.compile("08...|25006|53...|57P0.|58...");

    private static final Set<Integer> H2_CODES = Set.of(
            ErrorCode.DATABASE_IS_CLOSED,
            ErrorCode.DATABASE_IS_READ_ONLY,
            ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
            ErrorCode.IO_EXCEPTION_1,
            ErrorCode.IO_EXCEPTION_2);

    private Outage() {}

    static Unavailable refusal(Throwable cause) {
        return new Unavailable(
                "The site cannot use its database just now: it is away, or its disk is full or read-only. "
                        + "Keep your work, and try again in a moment.",
                cause);
    }

    /** A failure that {@link #explains} takes for an outage. */
    static SQLException ioError(String reason) {
        return new SQLException(reason, "58030");
    }

    /** Whether a failure comes from the database's condition, and not from the statement that met it. */
    public static boolean explains(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLTransientConnectionException
                    || (cause instanceof MVStoreException store && DiskSync.isStorageFault(store))
                    || (cause instanceof SQLException sql && isOutage(sql))) {
                return true;
            }
        }
        return false;
    }

    static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    private static boolean isOutage(SQLException failure) {
        return H2_CODES.contains(failure.getErrorCode())
                || STATES.matcher(String.valueOf(failure.getSQLState())).matches();
    }
}
