package com.ergolink.itests.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The API's description, as a check on each exchange. Here a field that it does not name is a fault. */
final class Contract {
    private static final String JSON = "/content/application~1json/schema";

    private final JsonNode document;
    private final Map<JsonNode, JsonSchema> schemas = new ConcurrentHashMap<>();
    private final Set<String> untried = ConcurrentHashMap.newKeySet();

    Contract() throws IOException {
        document = new ObjectMapper()
                .readTree(Server.ROOT
                        .resolve("com.ergolink.web/src/main/resources/openapi.json")
                        .toFile());
        untried.addAll(document.findValuesAsText("operationId"));
        close(document);
    }

    /** The operations that have not succeeded yet. */
    Set<String> untried() {
        return untried;
    }

    void check(String method, String path, JsonNode request, int status, JsonNode reply) {
        JsonNode operation = operation(method, path);
        JsonNode response = operation.path("responses").path(String.valueOf(status));
        assertThat(response.isObject())
                .as("%s %s is described to answer %d: %s", method, path, status, reply)
                .isTrue();
        if (response.has("$ref")) {
            response = document.at(response.get("$ref").asText().substring(1));
        }
        validate(response.at(JSON), reply);
        if (status < 300) {
            if (!request.isMissingNode()
                    || operation.at("/requestBody/required").asBoolean()) {
                validate(operation.at("/requestBody" + JSON), request);
            }
            untried.remove(operation.get("operationId").asText());
        }
    }

    void checkEvent(String path, JsonNode event) {
        JsonNode operation = operation("GET", path);
        validate(operation.at("/responses/200/content/text~1event-stream/schema"), event);
        untried.remove(operation.get("operationId").asText());
    }

    private JsonNode operation(String method, String path) {
        return document.get("paths").properties().stream()
                .filter(route -> path.matches(route.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .map(route -> route.getValue().path(method.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(path + " is not described"));
    }

    private void validate(JsonNode schema, JsonNode value) {
        if (!schema.isMissingNode()) {
            assertThat(schemas.computeIfAbsent(schema, this::compile).validate(value))
                    .as("where %s departs from openapi.json", value)
                    .isEmpty();
        }
    }

    private JsonSchema compile(JsonNode schema) {
        ObjectNode whole = schema.deepCopy();
        whole.set("components", document.get("components"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(whole);
    }

    private static void close(JsonNode node) {
        node.forEach(Contract::close);
        if (node instanceof ObjectNode schema && node.has("properties") && !node.has("additionalProperties")) {
            schema.put("additionalProperties", false);
        }
    }
}
