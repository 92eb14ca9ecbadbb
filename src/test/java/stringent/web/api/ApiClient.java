package stringent.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import stringent.database.Eventually;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

/** A script that trusts the OpenAPI document: it fails on any request or answer that the document does not describe. */
final class ApiClient {
    static final JsonNode DOCUMENT =
            TestSite.shared().visitor().get("/api/v1/openapi.json").json();

    private static final String DOCUMENT_ID = "urn:stringent:openapi";
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDialect(
            Dialects.getOpenApi31(), registry -> registry.schemas(Map.of(DOCUMENT_ID, closedSchemas())));

    private final Visitor visitor;

    ApiClient(Visitor visitor) {
        this.visitor = visitor;
    }

    Reply ask(String path) {
        return held("get", path, visitor.get(path));
    }

    JsonNode get(String path) {
        Reply reply = ask(path);
        assertThat(reply.status()).as(reply::body).isEqualTo(200);
        return reply.json();
    }

    /** The items of all pages. */
    List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (String next = path; next != null; ) {
            JsonNode page = get(next);
            page.get("items").forEach(items::add);
            next = page.get("next").textValue();
        }
        return items;
    }

    Reply submit(String path, String source) {
        return held("post", path, visitor.send(path, "text/plain", source.getBytes(UTF_8)));
    }

    Reply run(String path, String source, String input) {
        return held("post", path, visitor.upload(path, "file", "Main.java", source.getBytes(UTF_8), "input", input));
    }

    /** Asks for what was just created until it is ready. */
    JsonNode await(Reply created, Predicate<JsonNode> ready) {
        assertThat(created.status()).as(created::body).isEqualTo(201);
        Eventually.until(created.location() + " is ready", () -> ready.test(get(created.location())));
        return get(created.location());
    }

    static void assertFits(String schema, JsonNode value) {
        assertThat(SCHEMAS.getSchema(SchemaLocation.of(DOCUMENT_ID + relocated(schema)))
                        .validate(value))
                .as("departures from %s in %s", schema, value)
                .isEmpty();
    }

    /** The node that a reference leads to, or the node itself. */
    static JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? DOCUMENT.requiredAt(node.get("$ref").asText().substring(1)) : node;
    }

    private static Reply held(String method, String target, Reply reply) {
        URI uri = URI.create(target);
        JsonNode operation = DOCUMENT.get("paths").properties().stream()
                .filter(path -> uri.getPath().matches(path.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow(() -> new AssertionError(target + " is not described"))
                .getValue()
                .required(method);
        List<String> parameters = new ArrayList<>();
        operation
                .path("parameters")
                .forEach(parameter ->
                        parameters.add(resolve(parameter).get("name").asText()));
        for (String pair :
                uri.getQuery() == null ? new String[0] : uri.getQuery().split("&", -1)) {
            assertThat(parameters).contains(pair.substring(0, pair.indexOf('=')));
        }

        JsonNode response =
                resolve(operation.get("responses").required(reply.status() < 400 ? "" + reply.status() : "default"));
        String mediaType = reply.header("Content-Type").replaceFirst(";.*", "");
        JsonNode schema = response.get("content").required(mediaType).at("/schema/$ref");
        if (schema.isTextual()) {
            assertFits(schema.asText(), reply.json());
        }
        return reply;
    }

    /** The published schemas leave room for later keys; here a key that they do not name is a fault. */
    private static String closedSchemas() {
        JsonNode schemas = DOCUMENT.at("/components/schemas").deepCopy();
        schemas.forEach(schema -> {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        });
        return "{\"$defs\": " + relocated(schemas.toString()) + "}";
    }

    private static String relocated(String references) {
        return references.replace("#/components/schemas/", "#/$defs/");
    }
}
