package org.quadrat.archive.map;

import jakarta.enterprise.context.ApplicationScoped;
import org.quadrat.archive.place.ArchiveRegion;
import org.quadrat.database.Database;

@ApplicationScoped
public class MapProjections {
    private static final String PROJECTION = """
            SELECT auth_name || ':' || auth_srid, proj4text, ST_XMin(home), ST_YMin(home), ST_XMax(home), ST_YMax(home)
            FROM spatial_ref_sys,
                 ST_Transform(ST_SetSRID(ST_Segmentize(ST_MakeEnvelope(?, ?, ?, ?), 1), 4269), srid) AS home
            WHERE srid = ?""";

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
        return database.call(handle -> handle.select(
                        PROJECTION, west, region.south(), region.east(), region.north(), srid)
                .map((row, context) -> new MapProjection(
                        row.getString(1),
                        row.getString(2).strip(),
                        new PlaneBox(row.getDouble(3), row.getDouble(4), row.getDouble(5), row.getDouble(6))))
                .findOne()
                .orElseThrow(() ->
                        new IllegalStateException("quadrat.map.srid is " + srid + ", which PostGIS does not know")));
    }
}
