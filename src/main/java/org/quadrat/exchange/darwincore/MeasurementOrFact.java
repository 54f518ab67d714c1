package org.quadrat.exchange.darwincore;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.extract.ExportedCover;
import org.quadrat.exchange.extract.Values;
import org.quadrat.exchange.extract.VisitRecords;
import org.quadrat.taxonomy.Checklist;

/**
 * A value for which Darwin Core has no term. The facts of one row of a table share their identifier up to its last colon.
 *
 * @param record the start of that identifier
 */
record MeasurementOrFact(
        String event,
        @Nullable String occurrence,
        String record,
        Table table,
        Field field,
        Object value,
        String remarks) {
    static final List<Table> OBSERVATIONS = Table.where(table -> table.isObservation() && table.isAkveg());

    /** The fields of a visit and its site that the event holds. */
    private static final Set<String> IN_EVENT = Set.of(
            "site_visit_code",
            "project_code",
            "site_code",
            "observe_date",
            "structural_class",
            "cover_method",
            "h_datum",
            "latitude_dd",
            "longitude_dd",
            "positional_accuracy");

    static void forEach(VisitRecords visit, Checklist checklist, Consumer<MeasurementOrFact> action) {
        for (Table table : List.of(Table.SITE, Table.SITE_VISIT)) {
            ofRow(visit, table, 1, visit.header(), action);
        }
        for (ExportedCover cover : visit.cover(checklist)) {
            if (!cover.adjudicatedName().equals(DataFiles.scientificName(cover))) {
                Field name = Table.VEGETATION_COVER.field("name_adjudicated");
                action.accept(new MeasurementOrFact(
                        visit.code(),
                        cover.id(),
                        cover.id(),
                        Table.VEGETATION_COVER,
                        name,
                        cover.adjudicatedName(),
                        ""));
            }
        }
        for (Table table : OBSERVATIONS) {
            List<Values> rows = table == Table.VEGETATION_COVER ? List.of() : visit.rows(table);
            for (int index = 0; index < rows.size(); index++) {
                ofRow(visit, table, index + 1, rows.get(index), action);
            }
        }
    }

    String id() {
        return record + ":" + field.name();
    }

    String type() {
        return table.tableName() + "." + field.name();
    }

    private static void ofRow(
            VisitRecords visit, Table table, int number, Values row, Consumer<MeasurementOrFact> action) {
        String record = visit.code() + ":" + table.tableName() + ":" + number;
        String subject = table.fields().stream()
                .filter(field -> table.isObservation() && field.required() && !IN_EVENT.contains(field.name()))
                .map(field -> field.label() + ": " + row.text(field.name()))
                .collect(joining("; "));
        for (Field field : table.fields()) {
            Object value = row.get(field.name());
            if (value != null && !IN_EVENT.contains(field.name())) {
                action.accept(new MeasurementOrFact(visit.code(), null, record, table, field, value, subject));
            }
        }
    }
}
