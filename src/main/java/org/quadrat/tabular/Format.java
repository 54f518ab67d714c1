package org.quadrat.tabular;

/** The kinds of file that hold sheets. */
public enum Format {
    TEXT,
    XLSX,
    XLS,
    ODS,
    DBF,
    /** A layer of a shapefile, or of a GeoPackage, GeoJSON, KML or GPX file. */
    GIS
}
