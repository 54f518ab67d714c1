package org.quadrat.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.util.GeometricShapeFactory;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.archive.place.Nad83;
import org.quadrat.archive.selection.Selection;
import org.quadrat.archive.selection.Selections;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class GeometriesTest {
    @Inject
    Database database;

    @Inject
    Selections selections;

    @Test
    void aPointKeepsItsSystemAndEveryBit() {
        Point point = new GeoPoint(Math.nextUp(64.1), -1e-20 / 3).geometry();

        Point back = one("SELECT ?", point, Point.class);

        assertThat(back.getCoordinate()).isEqualTo(point.getCoordinate());
        assertThat(back.getSRID()).isEqualTo(4269);
        assertThat(one("SELECT pg_typeof(?)::text", point, String.class)).isEqualTo("geometry");
    }

    @Test
    void anArrayKeepsItsSystemAndItsGaps() {
        List<Point> points =
                Arrays.asList(new GeoPoint(64.5, -147.25).geometry(), null, new GeoPoint(52, 179).geometry());

        List<Point> back = database.call(handle -> handle.createQuery("SELECT unnest(:points)")
                .bindArray("points", Point.class, points)
                .mapTo(Point.class)
                .list());

        assertThat(back).isEqualTo(points);
        assertThat(back.get(2).getSRID()).isEqualTo(4269);
    }

    @Test
    void aPolygonOfAMillionVerticesGoesAndComesBack() {
        GeometricShapeFactory shapes = new GeometricShapeFactory(Nad83.GEOMETRIES);
        shapes.setEnvelope(new Envelope(-150, -140, 60, 70));
        shapes.setNumPoints(1_000_000);
        Geometry region = shapes.createEllipse();

        Geometry back = one("SELECT ST_Multi(?)", region, Geometry.class);

        assertThat(back.getGeometryType()).isEqualTo("MultiPolygon");
        assertThat(back.getGeometryN(0).equalsExact(region)).isTrue();
    }

    @Test
    void writtenIntoSqlAnAreaIsReadableAndTheSame() {
        Geometry area = Nad83.GEOMETRIES.toGeometry(new Envelope(-150.5, -148, 68, 70.123456789));

        String written = Literals.fillIn(":area", Map.of("area", area));

        assertThat(written)
                .isEqualTo(
                        "ST_GeomFromText('POLYGON ((-150.5 68, -150.5 70.123456789, -148 70.123456789, -148 68, -150.5 68))', 4269)");
        assertThat(one("SELECT ? = " + written, area, Boolean.class)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "near=-147.85,64.5,60",
                "within=POLYGON((-150 63,-146 63,-146 66,-150 66,-150 63),(-148.2 63.5,-148 63.5,-148 65.5,-148.2 65.5,-148.2 63.5))",
                "within=POLYGON((-150 63 9,-146 63 9,-146 66 9,-150 66 9,-150 63 9),(-148.2 63.5,-148 63.5,-148 65.5,-148.2 65.5,-148.2 63.5))",
                "within=POLYGON((210 63,214 63,212.15 66,210 63),(211.8 64.4,212 64.4,211.9 64.6,211.8 64.4))"
            })
    void anAreaSelectsTheSameBoundOrWrittenOut(String area, @TempDir Path folder) {
        TestArchive.withChecklist();
        InventedPlots plots = new InventedPlots("areas" + Integer.toHexString(area.hashCode()))
                .set(Table.SITE, 0, "latitude_dd", "64.5")
                .set(Table.SITE, 1, "latitude_dd", "64.5")
                .set(Table.SITE, 1, "longitude_dd", area.startsWith("near") ? "-150" : "-148.1");
        TestArchive.command("import", plots.writeTo(folder).toString()).orThrow();
        Selection selection = selections.parse("project=" + plots.code() + "&" + area.replace(" ", "%20"));

        List<String> bound = database.call(handle -> handle.createQuery(selection.visits())
                .bindMap(selection.bindings())
                .mapTo(String.class)
                .list());

        assertThat(bound).containsExactly(plots.visit());
        assertThat(OwnerSql.rows(Literals.fillIn(selection.visits(), selection.bindings())))
                .isEqualTo(bound);
    }

    private <T> T one(String sql, Geometry geometry, Class<T> type) {
        return database.call(handle -> handle.select(sql, geometry).mapTo(type).one());
    }
}
