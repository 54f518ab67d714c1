package org.quadrat.tabular;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text file, worksheet, dBase table or GIS layer. Its rows stream, as often as needed, until its file is closed. */
public interface Sheet {
    /** {@code site.csv}, or {@code plots.xlsx, sheet Sites}. No two sheets of an upload share a name. */
    String name();

    Format format();

    /** Starts a pass, which the caller closes. */
    Rows rows();

    /** Whether it is a worksheet that its workbook does not show. */
    default boolean hidden() {
        return false;
    }

    /** Null for all but a text file. */
    default @Nullable Dialect dialect() {
        return null;
    }

    /** The same text read in another way. A null keeps what was detected, and all but a text file ignore both. */
    default Sheet readAs(@Nullable String encoding, @Nullable Character separator) {
        return this;
    }

    default List<Row> firstRows(int count) {
        List<Row> first = new ArrayList<>();
        try (Rows rows = rows()) {
            Row row;
            while (first.size() < count && (row = rows.next()) != null) {
                first.add(row);
            }
        }
        return first;
    }
}
