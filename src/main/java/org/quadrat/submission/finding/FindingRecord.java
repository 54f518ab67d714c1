package org.quadrat.submission.finding;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;

/** A finding as the API, the command line and the CSV download give it. */
public record FindingRecord(
        String code,
        String severity,
        @Nullable String table,
        String file,
        @Nullable Integer row,
        @Nullable String column,
        @Nullable String value,
        String message) {

    public static final List<String> HEADINGS =
            List.of("code", "severity", "table", "file", "row", "column", "value", "message");

    public static FindingRecord of(Finding finding) {
        Table table = finding.place().table();
        return new FindingRecord(
                finding.problem().code(),
                finding.severity().code(),
                table == null ? null : table.tableName(),
                finding.place().file(),
                finding.place().row(),
                finding.column(),
                finding.value(),
                finding.message());
    }

    public List<@Nullable Object> cells() {
        return Arrays.asList(code, severity, table, file, row, column, value, message);
    }
}
