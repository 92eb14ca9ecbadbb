package stringent.backup;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.h2.jdbc.JdbcStatement;
import stringent.files.Hashes;

/** Writes every table as it stood at one moment, while others go on writing. */
final class BackupWriter {
    /** Few, since a row may hold a source of 1 MiB, or a part of a file. */
    private static final int ROWS_PER_FETCH = 32;

    private BackupWriter() {}

    /** The connection is used up: it is left in a transaction, for its pool to reset. */
    static void write(Connection connection, Instant now, OutputStream out) throws SQLException, IOException {
        List<SqlTable> tables = SqlTable.allOf(connection);
        int schemaVersion = schemaVersion(connection);
        // At any lower level H2 takes its snapshot of each table only when that table is first read.
        connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
        connection.setReadOnly(true);
        connection.setAutoCommit(false);
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        List<BackupManifest.TableFile> files = new ArrayList<>();
        for (SqlTable table : tables) {
            zip.putNextEntry(new ZipEntry(BackupManifest.entryOf(table.name())));
            files.add(write(connection, table, zip));
        }
        connection.rollback();
        BackupManifest manifest = new BackupManifest(BackupManifest.FORMAT, schemaVersion, now.toString(), files);
        zip.putNextEntry(new ZipEntry(BackupManifest.ENTRY));
        zip.write(BackupFile.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        zip.finish();
        zip.flush();
    }

    private static int schemaVersion(Connection connection) throws SQLException {
        String sql = "SELECT max(cast(version AS int)) FROM " + SqlTable.MIGRATION_HISTORY + " WHERE success";
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery(sql)) {
            row.next();
            return row.getInt(1);
        }
    }

    private static BackupManifest.TableFile write(Connection connection, SqlTable table, OutputStream out)
            throws SQLException, IOException {
        MessageDigest digest = Hashes.newSha256();
        long count = 0;

        try (Statement query = connection.createStatement();
                JsonGenerator json = BackupFile.JSON.createGenerator(new DigestOutputStream(out, digest))) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setRootValueSeparator(null);
            try (ResultSet row = streamRows(query, table)) {
                for (; row.next(); count++) {
                    json.writeStartArray();
                    for (int i = 0; i < table.columns().size(); i++) {
                        table.columns().get(i).kind().write(row, i + 1, json);
                    }
                    json.writeEndArray();
                    json.writeRaw('\n');
                }
            }
        }
        List<String> columns =
                table.columns().stream().map(SqlTable.Column::name).toList();
        return new BackupManifest.TableFile(table.name(), columns, count, Hashes.hex(digest));
    }

    /** The rows by primary key, a few at a time. H2 ignores the fetch size, and unless lazy puts them all on the heap. */
    static ResultSet streamRows(Statement query, SqlTable table) throws SQLException {
        String order = table.primaryKey().isEmpty() ? "" : " ORDER BY " + SqlTable.list(table.primaryKey());
        String sql = "SELECT " + SqlTable.list(table.columns()) + " FROM " + table.sql() + order;
        query.setFetchSize(ROWS_PER_FETCH);
        if (!query.isWrapperFor(JdbcStatement.class)) {
            return query.executeQuery(sql);
        }
        try (Statement setting = query.getConnection().createStatement()) {
            setting.execute("SET LAZY_QUERY_EXECUTION 1");
            try {
                return query.executeQuery(sql);
            } finally {
                setting.execute("SET LAZY_QUERY_EXECUTION 0");
            }
        }
    }
}
