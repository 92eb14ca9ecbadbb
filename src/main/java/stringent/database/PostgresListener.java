package stringent.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Receives PostgreSQL's notifications on a connection of its own, and connects again whenever that breaks. */
final class PostgresListener implements AutoCloseable {
    static final String CHANNEL = "stringent";

    private static final Logger LOG = LoggerFactory.getLogger(PostgresListener.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final DatabaseAddress address;
    private final Consumer<String> onNotification;
    private final Runnable onConnected;
    private volatile boolean closed;

    PostgresListener(DatabaseAddress address, Consumer<String> onNotification, Runnable onConnected) {
        this.address = address;
        this.onNotification = onNotification;
        this.onConnected = onConnected;
        Thread thread = new Thread(this::listenUntilClosed, "signals");
        thread.setDaemon(true);
        thread.start();
    }

    private void listenUntilClosed() {

        while (!closed) {
            try (Connection connection = address.connect()) {
                listen(connection);
            } catch (SQLException e) {
                LOG.debug("Not listening for signals: {}", e.getMessage());
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    private void listen(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("listen " + CHANNEL);
        }
        onConnected.run();
        PGConnection postgres = connection.unwrap(PGConnection.class);
        while (!closed) {
            PGNotification[] received = postgres.getNotifications((int) PAUSE.toMillis());
            for (PGNotification notification : received) {
                onNotification.accept(notification.getParameter());
            }
            // Silence is also what a dead network sounds like.
            if (received.length == 0 && !connection.isValid(5)) {
                return;
            }
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
