package org.quadrat.submission.check;

import org.quadrat.catalog.Table;

/** One concern of the validator. It sees every row, table by table, parents first. */
public interface Rule {
    void check(CheckedRow row);

    /** Called after each table's last row, and for a table with no rows too. */
    default void finish(Table table) {}
}
