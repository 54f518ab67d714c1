package org.quadrat.web.schema;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.query.StoredTable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;

/** What the schema page says of a field. */
@TemplateExtension
final class FieldNotes {
    private FieldNotes() {}

    static String holds(Field field) {
        String kind = switch (field.type()) {
            case CODE -> "code of up to " + field.maxLength() + " characters";
            case TEXT ->
                field.choices().isEmpty()
                        ? "text of up to " + field.maxLength() + " characters"
                        : String.join(", ", field.choices());
            case INTEGER -> "whole number";
            case DECIMAL, LATITUDE, LONGITUDE -> "number";
            case DATE -> "date";
            case BOOLEAN -> "TRUE or FALSE";
            case TERM -> "term";
            case TAXON -> "name";
        };
        BigDecimal min = field.min();
        BigDecimal max = field.max();
        return kind
                + (min == null ? "" : " from " + min.toPlainString())
                + (max == null ? "" : " up to " + max.toPlainString());
    }

    static @Nullable String linkedTable(Field field, Table table) {
        Vocabulary vocabulary = field.vocabulary();
        if (vocabulary != null) {
            return vocabulary.tableName();
        }
        return field.name().equals(table.primaryKey()) ? null : StoredTable.target(field);
    }
}
