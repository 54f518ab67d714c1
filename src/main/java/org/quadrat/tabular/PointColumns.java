package org.quadrat.tabular;

import java.util.List;

/** The headings of the columns that follow the attributes in the sheet of a GIS layer. */
public final class PointColumns {
    /** Longitude or easting. */
    public static final String X = "Point X";

    /** Latitude or northing. */
    public static final String Y = "Point Y";

    /** {@code EPSG:n} or the system's name. Empty if the file does not say. */
    public static final String SYSTEM = "Point reference system";

    public static final List<String> ALL = List.of(X, Y, SYSTEM);

    private PointColumns() {}
}
