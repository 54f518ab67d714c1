package org.quadrat.exchange.akveg;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.extract.Credit;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.tabular.output.ZipOutput;

/** The Frictionless description of the zip's tables: types, keys, links and checksums. */
final class DataPackage {
    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final ArrayNode resources;
    private final boolean sentinels;

    DataPackage(Provenance provenance) {
        sentinels = provenance.request().selection().options().one("missing").isPresent();
        root.put("profile", "tabular-data-package")
                .put("name", "akveg")
                .put("title", provenance.title())
                .put("description", provenance.summary())
                .put("homepage", provenance.request().address(ExportFile.AKVEG_ZIP));
        for (Credit project : provenance.projects()) {
            root.withArrayProperty("sources")
                    .addObject()
                    .put("title", project.name())
                    .put("path", provenance.request().page("projects", project.code()));
        }
        provenance.projects().stream()
                .map(Credit::originator)
                .distinct()
                .forEach(originator -> root.withArrayProperty("contributors")
                        .addObject()
                        .put("title", originator)
                        .put("role", "author"));
        // A package's licence covers all of it, so one is named only where every project has it.
        List<Optional<String>> licences = provenance.projects().stream()
                .map(Credit::licenceUrl)
                .distinct()
                .toList();
        if (licences.size() == 1) {
            licences.get(0)
                    .ifPresent(url -> root.putArray("licenses").addObject().put("path", url));
        }
        resources = root.putArray("resources");
    }

    void add(TableQuery query, ZipOutput.Member file) {
        ObjectNode schema = resources
                .addObject()
                .put("profile", "tabular-data-resource")
                .put("name", query.name())
                .put("title", query.label())
                .put("description", query.description())
                .put("path", file.name())
                .put("format", "csv")
                .put("mediatype", "text/csv")
                .put("encoding", "utf-8")
                .put("bytes", file.bytes())
                .put("hash", "sha256:" + file.sha256())
                .putObject("schema");
        ArrayNode fields = schema.putArray("fields");
        query.columns().forEach(column -> describe(query, column, fields.addObject()));
        Table table = query.table();
        if (table == null) {
            return;
        }
        if (!table.key().isEmpty() && table.key().stream().allMatch(Field::required)) {
            table.key().forEach(field -> schema.withArrayProperty("primaryKey").add(field.name()));
        }
        if (!table.isCoded()) {
            link(schema, table.codeField(), table.level().tableName(), table.codeField());
        } else if (table != Table.PROJECT) {
            link(schema, table.projectField(), "project", "project_code");
        }
        if (table == Table.SITE_VISIT) {
            link(schema, "site_code", "site", "site_code");
        }
        if (table.holdsTaxa()) {
            link(schema, "name_adjudicated", "taxonomy", "taxon_name");
        }
    }

    String json() {
        return root.toPrettyString() + "\n";
    }

    private void describe(TableQuery query, QueryColumn column, ObjectNode described) {
        Field field = column.field();
        described
                .put("name", column.name())
                .put("title", field.labelWithUnit())
                .put("description", field.description())
                .put(
                        "type",
                        switch (field.type()) {
                            case INTEGER -> "integer";
                            case DECIMAL, LATITUDE, LONGITUDE -> "number";
                            case DATE -> "date";
                            case BOOLEAN -> "boolean";
                            case CODE, TEXT, TERM, TAXON -> "string";
                        });
        if (field.required() && query.table() != null) {
            described.putObject("constraints").put("required", true);
        } else if (sentinels
                && field.type().isNumeric()
                && (query.table() == null || !query.table().isTaxonCover(field))) {
            described.putArray("missingValues").add("").add(Field.SENTINEL.toPlainString());
        }
    }

    private static void link(ObjectNode schema, String field, String resource, String key) {
        schema.withArrayProperty("foreignKeys")
                .addObject()
                .put("fields", field)
                .putObject("reference")
                .put("resource", resource)
                .put("fields", key);
    }
}
