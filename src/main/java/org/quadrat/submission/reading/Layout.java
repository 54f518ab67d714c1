package org.quadrat.submission.reading;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;

/**
 * How to read one sheet. It is detected, may be corrected, and can be stored as JSON and applied again.
 *
 * @param encoding a character set for a text file, or null for the detected one
 * @param separator the separator of a text file, or null for the detected one
 * @param headerRow the number of the row of headings; 0 when the sheet has none
 * @param table null when the columns fit none
 * @param skipped whether the sheet is left out of the dataset
 * @param columns a field's name or {@link #IGNORED} by column, counted from 0; other columns are unrecognised
 * @param fixedValues the value for every row, by the name of a field that has no column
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
