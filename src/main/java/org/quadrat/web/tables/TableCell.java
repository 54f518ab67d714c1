package org.quadrat.web.tables;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.text.Urls;

/**
 * A cell as a page shows it. Its text is that of the download.
 *
 * @param note what a special value means
 */
public record TableCell(
        String text,
        FieldType type,
        @Nullable String link,
        @Nullable String note) {
    static TableCell of(TableQuery query, QueryColumn column, @Nullable Object value) {
        FieldType type = column.field().type();
        if (value == null) {
            return new TableCell("", FieldType.TERM, null, null);
        }
        if (value instanceof BigDecimal number) {
            return new TableCell(
                    number.toPlainString(),
                    type,
                    null,
                    query.table() == Table.VEGETATION_COVER ? coverNote(number) : null);
        }
        String text = value instanceof Boolean flag ? (flag ? "TRUE" : "FALSE") : value.toString();
        if (query.table() == Table.PHOTO && column.name().equals("url")) {
            return new TableCell(text, type, text, null);
        }
        String records = records(column.name());
        return new TableCell(text, type, records == null ? null : records + Urls.encode(text), null);
    }

    public String style() {
        return type.isNumeric() ? "number" : type.name().toLowerCase(Locale.ROOT);
    }

    public boolean isName() {
        return type == FieldType.TAXON;
    }

    private static @Nullable String coverNote(BigDecimal cover) {
        return cover.signum() == 0 ? "trace" : cover.compareTo(Field.SENTINEL) == 0 ? "absent" : null;
    }

    private static @Nullable String records(String column) {
        return switch (column) {
            case "project_code", "establishing_project_code" -> "/projects/";
            case "site_code" -> "/sites/";
            case "site_visit_code" -> "/visits/";
            case "code_accepted", "code_akveg", "taxon_code", "taxon_accepted_code", "taxon_genus_code" -> "/taxa/";
            case "schema_table", "link_table" -> "/tables/";
            default -> null;
        };
    }
}
