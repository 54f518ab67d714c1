package org.quadrat.submission.check;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.archive.place.Nad83;
import org.quadrat.database.Database;

/** Coordinate transformation, by PostGIS. */
@ApplicationScoped
class Transformations {

    /** Metres. No projection of a real place reaches further, and PROJ fails on some that do. */
    private static final double FARTHEST_PROJECTED = 10_000_000;

    private final Database database;

    Transformations(Database database) {
        this.database = database;
    }

    Optional<CoordinateSystem> find(String written) {
        return CoordinateSystem.epsgOf(written)
                .flatMap(epsg -> database.call(handle ->
                        handle.select("""
                SELECT srid AS epsg, split_part(srtext, '"', 2) AS name, srtext LIKE 'PROJCS%' AS projected,
                       srtext LIKE '%North_American_Datum_1983%' AS based_on_nad83,
                       srtext LIKE '%North_American_Datum_1927%' AS based_on_nad27
                FROM spatial_ref_sys WHERE srid = ? AND srtext ~ '^(PROJCS|GEOGCS)'
                """, epsg).mapTo(CoordinateSystem.class).findOne()));
    }

    /** Where PROJ knows no shift for the place, it returns the coordinates as they were. */
    Optional<GeoPoint> toNad83(CoordinateSystem system, double y, double x) {
        boolean possible = system.projected()
                ? Math.max(Math.abs(x), Math.abs(y)) <= FARTHEST_PROJECTED
                : Math.abs(y) <= 90 && Math.abs(x) <= 180;
        if (!possible) {
            return Optional.empty();
        }

        Point given = new GeometryFactory(new PrecisionModel(), system.epsg()).createPoint(new Coordinate(x, y));
        return database.call(handle -> handle.select("SELECT quadrat.transformed(?, ?)", given, Nad83.EPSG)
                        .mapTo(Point.class)
                        .findOne())
                .map(GeoPoint::of);
    }
}
