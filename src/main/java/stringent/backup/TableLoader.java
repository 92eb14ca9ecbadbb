package stringent.backup;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stringent.backup.SqlTable.Column;

/** Fills a freshly migrated database from a backup of the same schema version. */
final class TableLoader {
    private static final long BATCH_BYTES = 1 << 20;

    private final Connection connection;
    private final BackupFile backup;

    private TableLoader(Connection connection, BackupFile backup) {
        this.connection = connection;
        this.backup = backup;
    }

    static void load(Connection connection, BackupFile backup) throws SQLException, IOException {
        new TableLoader(connection, backup).loadAll();
    }

    private void loadAll() throws SQLException, IOException {
        List<SqlTable> tables = parentsFirst(SqlTable.allOf(connection));
        if (tables.size() != backup.manifest().tables().size()) {
            throw new IOException(
                    "it does not have the tables of schema " + backup.manifest().schemaVersion());
        }
        // A migration may have put rows in, which the backup has too.
        for (int i = tables.size() - 1; i >= 0; i--) {
            execute("DELETE FROM " + tables.get(i).sql());
        }
        for (SqlTable table : tables) {
            insertRows(table);
        }
        for (SqlTable table : tables) {
            restartCounters(table);
        }
    }

    /** Each table after those that its foreign keys name. */
    static List<SqlTable> parentsFirst(List<SqlTable> tables) {
        List<SqlTable> waiting = new ArrayList<>(tables);
        List<SqlTable> ordered = new ArrayList<>();
        Set<String> placed = new HashSet<>(Set.of(""));
        while (!waiting.isEmpty()) {
            SqlTable next = waiting.stream()
                    .filter(table -> table.columns().stream()
                            .map(Column::refersTo)
                            .allMatch(parent -> placed.contains(parent) || parent.equals(table.name())))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("foreign keys form a cycle among "
                            + waiting.stream().map(SqlTable::name).toList()));
            waiting.remove(next);
            ordered.add(next);
            placed.add(next.name());
        }
        return ordered;
    }

    private void insertRows(SqlTable table) throws SQLException, IOException {
        List<Column> columns = table.columns();
        BackupManifest.TableFile file = backup.manifest().tables().stream()
                .filter(candidate -> candidate.name().equals(table.name())
                        && candidate
                                .columns()
                                .equals(columns.stream().map(Column::name).toList()))
                .findFirst()
                .orElseThrow(() -> new IOException("its table " + table.name() + " is missing or has other columns"));
        String sql = "INSERT INTO %s (%s) OVERRIDING SYSTEM VALUE VALUES (%s)"
                .formatted(
                        table.sql(),
                        SqlTable.list(columns),
                        String.join(", ", Collections.nCopies(columns.size(), "?")));
        try (PreparedStatement insert = connection.prepareStatement(sql);
                JsonParser json = BackupFile.JSON.createParser(backup.rowsOf(table.name()))) {
            long sentBytes = 0;
            while (json.nextToken() == JsonToken.START_ARRAY) {
                bindRow(json, columns, insert);
                if (json.currentLocation().getByteOffset() - sentBytes > BATCH_BYTES) {
                    insert.executeBatch();
                    sentBytes = json.currentLocation().getByteOffset();
                }
            }
            insert.executeBatch();
        }
        if (number("SELECT count(*) FROM " + table.sql()) != file.rows()) {
            throw new IOException("its table " + table.name() + " does not have the " + file.rows() + " rows it lists");
        }
    }

    private static void bindRow(JsonParser json, List<Column> columns, PreparedStatement insert)
            throws IOException, SQLException {
        for (int i = 0; i < columns.size(); i++) {
            JsonToken token = json.nextToken();
            if (token == null || !token.isScalarValue()) {
                throw new IOException("a row is too short");
            }
            insert.setObject(i + 1, columns.get(i).kind().read(json));
        }
        json.nextToken();
        insert.addBatch();
    }

    private void restartCounters(SqlTable table) throws SQLException {
        for (Column column : table.columns()) {
            if (column.counter()) {
                long next = number("SELECT coalesce(max(" + column.sql() + "), 0) + 1 FROM " + table.sql());
                execute("ALTER TABLE " + table.sql() + " ALTER COLUMN " + column.sql() + " RESTART WITH " + next);
            }
        }
    }

    private long number(String sql) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery(sql)) {
            row.next();
            return row.getLong(1);
        }
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
