package stringent.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.zip.InflaterInputStream;
import stringent.site.Site;

/** Holds records to the JSON that was stored for them. Readers skip unknown keys, so a renamed field is lost quietly. */
final class StoredJson {
    private static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());

    private StoredJson() {}

    /** The query gives an id and the JSON, deflated or plain; the reader gives what the site makes of that id. */
    static void assertReadWhole(Site site, String query, LongFunction<Object> reader) throws IOException {
        List<Map.Entry<Long, byte[]>> rows = site.database()
                .read(handle -> handle.select(query)
                        .map((row, context) -> Map.entry(row.getLong(1), row.getBytes(2)))
                        .list());
        assertThat(rows).as(query).isNotEmpty();
        for (Map.Entry<Long, byte[]> row : rows) {
            JsonNode stored = row.getValue()[0] == '{'
                    ? JSON.readTree(row.getValue())
                    : JSON.readTree(new InflaterInputStream(new ByteArrayInputStream(row.getValue())));
            assertWithin(
                    stored,
                    JSON.readTree(JSON.writeValueAsBytes(reader.apply(row.getKey()))),
                    query + ": " + row.getKey());
        }
    }

    private static void assertWithin(JsonNode stored, JsonNode read, String path) {
        if (stored.isObject()) {
            stored.forEachEntry((key, value) -> assertWithin(value, read.path(key), path + "/" + key));
        } else if (stored.isArray()) {
            for (int i = 0; i < stored.size(); i++) {
                assertWithin(stored.get(i), read.path(i), path + "/" + i);
            }
        } else {
            assertThat(read.toString()).as(path).isEqualTo(stored.toString());
        }
    }
}
