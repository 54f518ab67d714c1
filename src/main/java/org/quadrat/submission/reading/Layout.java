package org.quadrat.submission.reading;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.value.Cells;

/**
 * How to read one sheet. It is detected, may be corrected, and can be stored as JSON and applied again.
 *
 * @param encoding a character set for a text file, or null for the detected one
 * @param separator the separator of a text file, or null for the detected one
 * @param headerRow the number of the row of headings; 0 when the sheet has none
 * @param table the table that the sheet is, row for row. Null for a crew's sheet, which may feed any tables, and when nothing fits
 * @param skipped whether the sheet is left out of the dataset
 * @param columns by column, counted from 0: a field of the table, or with no table its {@link Targets}, or {@link #IGNORED}
 * @param fixedValues the value for every row, by the field or target that has no column
 * @param crossTable null unless the columns that {@code columns} leaves out hold cover
 * @param conventions a decimal mark or date order left null is inferred when the rows are read
 */
public record Layout(
        @Nullable String encoding,
        @Nullable Character separator,
        int headerRow,
        @Nullable Table table,
        boolean skipped,
        Map<Integer, String> columns,
        Map<String, String> fixedValues,
        @Nullable CrossTable crossTable,
        Conventions conventions) {

    /** In place of a field's name: the column is left out, without a finding. */
    public static final String IGNORED = "";

    public Layout {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        fixedValues = Collections.unmodifiableMap(new TreeMap<>(fixedValues));
    }

    /** Whether it is a crew's sheet, whose rows are joined to the others by plot. */
    public boolean joins() {
        return table == null
                && !skipped
                && (crossTable != null || !columns.values().stream().allMatch(IGNORED::equals));
    }

    /** Whether a row has several plants, each with a column for its name and one for its cover. */
    public boolean hasPairs() {
        int covers = columnsFor(Targets.COVER).size();
        return table == null && covers > 1 && covers == columnsFor(Targets.NAME).size();
    }

    public List<Integer> columnsFor(String target) {
        return columns.entrySet().stream()
                .filter(column ->
                        column.getKey() >= 0 && Targets.split(column.getValue()).contains(target))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What a row of a cross table is called: its first cell beside the covers. */
    public String labelOf(Row row) {
        return columns.keySet().stream()
                .filter(column -> column >= 0)
                .map(column -> Cells.trim(row.cell(column)))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Empty unless the row describes the plots of a relevé table. */
    List<String> targetsOf(Row row) {
        String label = labelOf(row);
        return crossTable == null || label.isEmpty() || row.number() == headerRow
                ? List.of()
                : Targets.split(crossTable.rows().getOrDefault(label, ""));
    }

    public Layout withHeaderRow(int number) {
        return new Layout(encoding, separator, number, table, skipped, columns, fixedValues, crossTable, conventions);
    }

    public Layout withSkipped(boolean value) {
        return new Layout(encoding, separator, headerRow, table, value, columns, fixedValues, crossTable, conventions);
    }

    public Layout withColumn(int column, String fieldName) {
        Map<Integer, String> changed = new TreeMap<>(columns);
        changed.put(column, fieldName);
        return new Layout(
                encoding, separator, headerRow, table, skipped, changed, fixedValues, crossTable, conventions);
    }

    public Layout withFixedValue(String fieldName, String value) {
        Map<String, String> changed = new TreeMap<>(fixedValues);
        changed.put(fieldName, value);
        return new Layout(encoding, separator, headerRow, table, skipped, columns, changed, crossTable, conventions);
    }

    public Layout withCrossTable(@Nullable CrossTable value) {
        return new Layout(encoding, separator, headerRow, table, skipped, columns, fixedValues, value, conventions);
    }

    public Layout withConventions(Conventions value) {
        return new Layout(encoding, separator, headerRow, table, skipped, columns, fixedValues, crossTable, value);
    }
}
