package org.quadrat.archive.place;

import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/**
 * The SRID of every stored geometry: x is longitude and y is latitude, in degrees. In a region with another
 * {@link Datum} it is only a label, and a site's {@code h_datum} says what the degrees are.
 */
public final class Nad83 {
    public static final int EPSG = 4269;

    /** What it makes can be compared with a site's {@code geom}. */
    public static final GeometryFactory GEOMETRIES = new GeometryFactory(new PrecisionModel(), EPSG);

    private Nad83() {}

    /** From the Aleutians to Newfoundland, and south to the Florida Keys. */
    static boolean isUsualAt(double latitude, double longitude) {
        return latitude >= 24 && (longitude >= 172 || longitude <= -52);
    }
}
