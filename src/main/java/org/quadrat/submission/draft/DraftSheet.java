package org.quadrat.submission.draft;

import java.util.function.Consumer;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;

/** The rows that one file, worksheet or form gives to one table. Rows stream, so a sheet may be larger than memory. */
public interface DraftSheet {
    Table table();

    /** What findings call the sheet: {@code site.csv}, or {@code plots.xlsx, sheet Sites}. */
    String file();

    Conventions conventions();

    /** Whether the sheet has a column or a fixed value for the field. */
    boolean provides(Field field);

    /** Reads the rows in order. May be called more than once. */
    void forEachRow(Consumer<DraftRow> action);
}
