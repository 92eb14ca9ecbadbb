package stringent.backup;

import java.util.List;

/**
 * What a backup holds. The file is a zip of {@code manifest.json} and, for each table, {@code tables/NAME.jsonl} with
 * one JSON array a row. Nothing in it is particular to one kind of database.
 *
 * @param format of the file itself
 * @param schemaVersion the last migration that the data had been through
 * @param takenAt in ISO 8601
 */
record BackupManifest(int format, int schemaVersion, String takenAt, List<TableFile> tables) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    record TableFile(String name, List<String> columns, long rows, String sha256) {}

    static String entryOf(String table) {
        return "tables/" + table + ".jsonl";
    }

    long rows() {
        return tables.stream().mapToLong(TableFile::rows).sum();
    }
}
