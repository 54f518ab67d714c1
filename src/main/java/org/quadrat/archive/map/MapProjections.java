package org.quadrat.archive.map;

import jakarta.enterprise.context.ApplicationScoped;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quadrat.archive.place.ArchiveRegion;
import org.quadrat.archive.place.Nad83;
import org.quadrat.database.Database;

@ApplicationScoped
public class MapProjections {
    private static final String PROJECTION = """
            SELECT auth_name || ':' || auth_srid, proj4text, ST_Transform(ST_Segmentize(?, 1), srid)
            FROM spatial_ref_sys WHERE srid = ?""";

    private final Database database;
    private final ArchiveRegion region;
    private final int srid;

    MapProjections(Database database, ArchiveRegion region, MapPlane plane) {
        this.srid = plane.srid();
        this.database = database;
        this.region = region;
    }

    public MapProjection configured() {
        double west = region.west() > region.east() ? region.west() - 360 : region.west();
        Geometry home = Nad83.GEOMETRIES.toGeometry(new Envelope(west, region.east(), region.south(), region.north()));
        return database.call(handle -> handle.select(PROJECTION, home, srid)
                .map(row -> new MapProjection(
                        row.getColumn(1, String.class),
                        row.getColumn(2, String.class).strip(),
                        PlaneBox.around(row.getColumn(3, Geometry.class)),
                        region.datum()))
                .findOne()
                .orElseThrow(() ->
                        new IllegalStateException("quadrat.map.srid is " + srid + ", which PostGIS does not know")));
    }
}
