package org.quadrat.archive.facts;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;

/** A value of one of a project's own fields, as the crew wrote it. */
public record OwnValue(String label, @Nullable String definition, String text, int recordNumber) {
    /** Those of one site, or of one visit or its recorded cover, in the order of the project's fields. */
    public static List<OwnValue> read(Handle handle, Table table, String code) {
        boolean ofRecords = table == Table.RECORD_VALUE;
        return handle.createQuery("""
                SELECT label, definition, concat_ws(' ', value, CASE WHEN value_number IS NOT NULL AND value ~ '\\d$' THEN unit END) AS text,
                       %s AS record_number
                FROM %s AS own JOIN project_field ON project_field.field = own.field AND project_field.project_id = own.%s
                WHERE own.%s = :code AND %s
                ORDER BY project_field_id
                """.formatted(
                                ofRecords ? "record_number" : "0",
                                table.tableName(),
                                table.projectIdColumn(),
                                table.codeField(),
                                ofRecords
                                        ? "record_number IN (SELECT record_number FROM recorded_cover WHERE site_visit_code = :code)"
                                        : "true"))
                .bind("code", code)
                .mapTo(OwnValue.class)
                .list();
    }
}
