package org.quadrat.api.read;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Vocabulary;

/** A table's description. */
record TableDocument(String name, String label, String description, String url, List<ColumnDocument> columns) {
    /** @param vocabulary the table that lists its terms */
    record ColumnDocument(
            String name,
            String label,
            String type,
            @Nullable String unit,
            @Nullable String vocabulary,
            String description) {
        static ColumnDocument of(QueryColumn column) {
            Field field = column.field();
            Vocabulary terms = field.vocabulary();
            return new ColumnDocument(
                    column.name(),
                    field.label(),
                    field.type().name().toLowerCase(Locale.ROOT),
                    field.unit(),
                    terms == null ? null : terms.tableName(),
                    field.description());
        }
    }

    static TableDocument of(TableQuery query, String portal) {
        return new TableDocument(
                query.name(),
                query.label(),
                query.description(),
                portal + "/api/v1/tables/" + query.name(),
                query.columns().stream().map(ColumnDocument::of).toList());
    }
}
