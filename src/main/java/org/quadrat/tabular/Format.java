package org.quadrat.tabular;

/** The kinds of file that hold sheets. */
public enum Format {
    TEXT,
    XLSX,
    XLS
}
