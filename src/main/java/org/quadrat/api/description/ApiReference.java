package org.quadrat.api.description;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.quadrat.archive.selection.SelectionParameter;

/** The description, arranged for reading. */
public final class ApiReference {
    /** A parameter, a response or a property. */
    public record Line(String name, String type, String description, List<String> schemas) {}

    public record Call(
            String method,
            String path,
            String summary,
            String description,
            boolean selects,
            String body,
            List<Line> parameters,
            List<Line> responses) {
        public boolean canBeOpened() {
            return method.equals("GET") && !path.contains("{");
        }
    }

    public record Group(String name, String description, List<Call> calls) {}

    public record Shape(String name, String description, List<String> bases, List<Line> properties) {}

    private final JsonNode root = ApiDescription.document();

    public List<Group> groups() {
        return root.path("tags")
                .valueStream()
                .map(tag -> new Group(
                        tag.path("name").asText(), tag.path("description").asText(), calls(tag.path("name"))))
                .toList();
    }

    public List<SelectionParameter> selection() {
        return SelectionParameter.all();
    }

    public List<Shape> shapes() {
        return root.at("/components/schemas")
                .propertyStream()
                .map(schema -> shape(schema.getKey(), schema.getValue()))
                .toList();
    }

    private List<Call> calls(JsonNode tag) {
        return root.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .filter(operation -> operation.getValue().at("/tags/0").equals(tag))
                        .map(operation -> call(operation.getKey(), path.getKey(), operation.getValue())))
                .sorted(Comparator.comparing(Call::path))
                .toList();
    }

    private Call call(String method, String path, JsonNode operation) {
        return new Call(
                method.toUpperCase(Locale.ROOT),
                path,
                operation.path("summary").asText(),
                operation.path("description").asText(),
                operation.has("x-selection"),
                resolve(operation.path("requestBody")).path("description").asText(),
                operation
                        .path("parameters")
                        .valueStream()
                        .filter(parameter -> !parameter.path("$ref").asText().contains(ApiDescription.SELECTION))
                        .map(this::resolve)
                        .map(parameter -> line(parameter.path("name").asText(), parameter, parameter.path("schema")))
                        .toList(),
                operation
                        .path("responses")
                        .propertyStream()
                        .map(response -> line(
                                response.getKey(),
                                resolve(response.getValue()),
                                resolve(response.getValue()).path("content")))
                        .toList());
    }

    private static Shape shape(String name, JsonNode schema) {
        JsonNode own = schema.has("allOf") ? schema.at("/allOf/1") : schema;
        return new Shape(
                name,
                schema.path("description").asText(),
                schemasIn(schema.at("/allOf/0")),
                own.path("properties")
                        .propertyStream()
                        .map(it -> line(it.getKey(), it.getValue(), it.getValue()))
                        .toList());
    }

    private static Line line(String name, JsonNode described, JsonNode schema) {
        JsonNode type = schema.path("type");
        return new Line(
                name,
                type.isArray() ? type.valueStream().map(JsonNode::asText).collect(joining(" or ")) : type.asText(),
                described.path("description").asText(),
                schemasIn(schema));
    }

    private static List<String> schemasIn(JsonNode node) {
        return node.findValuesAsText("$ref").stream()
                .map(link -> link.substring(ApiDescription.SCHEMAS.length()))
                .toList();
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? root.at(node.path("$ref").asText().substring(1)) : node;
    }
}
