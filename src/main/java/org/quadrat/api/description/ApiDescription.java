package org.quadrat.api.description;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.api.read.RecordType;
import org.quadrat.archive.query.ReadyMadeQueries;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.archive.query.Tables;
import org.quadrat.archive.selection.SelectionParameter;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;

/** The written description in {@code api/openapi.yaml}, completed from the catalog with each table's rows and calls. */
final class ApiDescription {
    static final String SELECTION = "selection.";
    static final String SCHEMAS = "#/components/schemas/";

    private static final String PARAMETERS = "#/components/parameters/";

    private final ObjectNode root;

    private ApiDescription(ObjectNode root) {
        this.root = root;
    }

    static ObjectNode document() {
        try (InputStream written = ApiDescription.class.getResourceAsStream("/api/openapi.yaml")) {
            return new ApiDescription(new YAMLMapper().readValue(requireNonNull(written), ObjectNode.class)).complete();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private ObjectNode complete() {
        for (SelectionParameter parameter : SelectionParameter.all()) {
            root.withObject("/components/parameters")
                    .putObject(SELECTION + parameter.name())
                    .put("name", parameter.name())
                    .put("in", "query")
                    .put("description", parameter.description())
                    .putObject("schema")
                    .put("type", "array")
                    .putObject("items")
                    .put("type", "string");
        }
        for (RecordType type : RecordType.values()) {
            String plural = StringUtils.substringAfterLast(type.path(), '/');
            list(
                    type.path(),
                    "Records",
                    "list_" + plural,
                    "List " + plural,
                    Tables.named(type.table()).orElseThrow());
        }
        for (TableQuery query : ReadyMadeQueries.all()) {
            list("/api/v1/tables/" + query.name(), "Tables", "table_" + query.name(), query.label(), query);
        }
        describeChildren(Table.PROJECT, "ProjectRecord");
        describeChildren(Table.SITE, "SiteRecord");
        describeChildren(Table.SITE_VISIT, "VisitRecord");
        ArrayNode names = root.withArray("/components/parameters/table/schema/enum");
        Tables.all().forEach(query -> names.add(query.name()));
        root.path("paths").forEach(path -> path.forEach(operation -> finish((ObjectNode) operation)));
        return root;
    }

    private void describeChildren(Table level, String schema) {
        ObjectNode properties = root.withObject("/components/schemas/" + schema + "/allOf/1/properties");
        level.children().forEach(table -> rowsOf(table.tableName(), properties.putObject(table.tableName())));
    }

    private void list(String path, String tag, String id, String summary, TableQuery query) {
        ObjectNode operation = root.withObjectProperty("paths")
                .putObject(path)
                .putObject("get")
                .put("operationId", id)
                .put("summary", summary)
                .put("description", query.description())
                .put("x-selection", true);
        operation.putArray("tags").add(tag);
        Stream.of("limit", "cursor", "columns", "sort", "filters")
                .forEach(name ->
                        operation.withArrayProperty("parameters").addObject().put("$ref", PARAMETERS + name));
        ArrayNode parts = operation
                .putObject("responses")
                .putObject("200")
                .put("description", "One page of rows.")
                .withObjectProperty("content")
                .withObjectProperty("application/json")
                .withObjectProperty("schema")
                .putArray("allOf");
        parts.addObject().put("$ref", SCHEMAS + "Page");
        rowsOf(query.name(), parts.addObject().putObject("properties").putObject("results"));
        ObjectNode row = root.withObject("/components/schemas")
                .putObject(query.name())
                .put("type", "object")
                .put("description", query.description());
        query.columns()
                .forEach(column -> describe(
                        column.field(), row.withObjectProperty("properties").putObject(column.name())));
    }

    private static void rowsOf(String table, ObjectNode property) {
        property.put("type", "array").putObject("items").put("$ref", SCHEMAS + table);
    }

    private static void describe(Field field, ObjectNode property) {
        String type = field.type() == FieldType.INTEGER
                ? "integer"
                : field.type().isNumeric() ? "number" : field.type() == FieldType.BOOLEAN ? "boolean" : "string";
        if (field.required()) {
            property.put("type", type);
        } else {
            property.putArray("type").add(type).add("null");
        }
        if (field.type() == FieldType.DATE) {
            property.put("format", "date");
        }
        property.put("description", field.description() + (field.unit() == null ? "" : " Unit: " + field.unit() + "."));
    }

    /** Adds what many calls share. Those with no security of their own are the public reads. */
    private static void finish(ObjectNode operation) {
        if (operation.path("x-selection").asBoolean()) {
            SelectionParameter.all()
                    .forEach(parameter -> operation
                            .withArrayProperty("parameters")
                            .addObject()
                            .put("$ref", PARAMETERS + SELECTION + parameter.name()));
        }
        ObjectNode responses = operation.withObjectProperty("responses");
        if (!operation.has("security")) {
            operation.withArrayProperty("parameters").addObject().put("$ref", PARAMETERS + "If-None-Match");
            responses
                    .withObjectProperty("200")
                    .putObject("headers")
                    .putObject("ETag")
                    .put("$ref", "#/components/headers/ETag");
            responses.putObject("304").put("description", "Nothing has changed.");
        }
        responses.putObject("default").put("$ref", "#/components/responses/Problem");
    }
}
