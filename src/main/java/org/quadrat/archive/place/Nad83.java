package org.quadrat.archive.place;

import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** The coordinate system in which the archive stores places: x is longitude and y is latitude, in degrees. */
public final class Nad83 {
    public static final int EPSG = 4269;

    /** What it makes can be compared with a site's {@code geom}. */
    public static final GeometryFactory GEOMETRIES = new GeometryFactory(new PrecisionModel(), EPSG);

    private Nad83() {}
}
