package org.quadrat.archive.place;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** A place in degrees of the archive's datum. */
public record GeoPoint(double latitude, double longitude) {
    public static GeoPoint of(Point point) {
        return new GeoPoint(point.getY(), point.getX());
    }

    public Point geometry() {
        return Nad83.GEOMETRIES.createPoint(new Coordinate(longitude, latitude));
    }
}
