package stringent.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.time.Duration;
import stringent.files.UserError;

/** How many connections a database gets, and how each is set up. */
final class Pool {
    private static final int CONNECTIONS = 12;

    /** They cost next to nothing, and writers hold one while they wait their turn, which must not starve readers. */
    private static final int EMBEDDED_CONNECTIONS = 64;

    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(5);

    private Pool() {}

    static HikariDataSource open(DatabaseAddress address) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("database");
        config.setJdbcUrl(address.url());
        config.setDriverClassName(address.isPostgres() ? "org.postgresql.Driver" : "org.h2.Driver");
        config.setPassword(address.password());
        config.setMaximumPoolSize(address.isPostgres() ? CONNECTIONS : EMBEDDED_CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        config.setValidationTimeout(CONNECTION_WAIT.toMillis() / 2);
        if (address.isPostgres()) {
            // Without these a server that vanishes from the network would hold its callers for ever.
            config.addDataSourceProperty("tcpKeepAlive", "true");
            config.addDataSourceProperty("socketTimeout", "120");
            config.addDataSourceProperty("logServerErrorDetail", "false");
            // A server that is set to answer before its log is on the disk would lose what we have acknowledged.
            config.setConnectionInitSql(
                    "select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'");
        }
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw new UserError(
                    "Cannot open the database " + address + ": "
                            + Outage.rootCause(e).getMessage(),
                    e);
        }
    }
}
