package org.quadrat.demo.generator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Decodes the bundled TopoJSON. */
final class BaseMap {
    static final GeometryFactory SHAPES = new GeometryFactory();

    private final JsonNode topology = read("land.topo.json");

    static JsonNode read(String file) {
        try (var in = BaseMap.class.getResourceAsStream("/META-INF/resources/static/map/" + file)) {
            return new ObjectMapper().readTree(in);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Coordinate at(double longitude, double latitude) {
        return new Coordinate(longitude > 0 ? longitude - 360 : longitude, latitude);
    }

    Geometry land(String name) {
        List<Polygon> polygons = new ArrayList<>();
        for (JsonNode shape : topology.at("/objects/land/geometries")) {
            if (shape.at("/properties/name").asText().equals(name)) {
                shape.get("arcs").forEach(rings -> polygons.add(polygon(rings)));
            }
        }
        return SHAPES.buildGeometry(polygons);
    }

    private Polygon polygon(JsonNode arcsByRing) {
        List<LinearRing> rings = new ArrayList<>();
        for (JsonNode arcs : arcsByRing) {
            CoordinateList points = new CoordinateList();
            for (JsonNode arc : arcs) {
                int index = arc.asInt();
                points.add(arc(index < 0 ? ~index : index), true, index >= 0);
            }
            rings.add(SHAPES.createLinearRing(points.toCoordinateArray()));
        }
        return SHAPES.createPolygon(rings.remove(0), rings.toArray(LinearRing[]::new));
    }

    private Coordinate[] arc(int index) {
        List<Coordinate> points = new ArrayList<>();
        int x = 0;
        int y = 0;
        for (JsonNode step : topology.get("arcs").get(index)) {
            x += step.get(0).asInt();
            y += step.get(1).asInt();
            points.add(new Coordinate(degrees(x, 0), degrees(y, 1)));
        }
        return points.toArray(Coordinate[]::new);
    }

    private double degrees(int steps, int axis) {
        return steps * topology.at("/transform/scale/" + axis).asDouble()
                + topology.at("/transform/translate/" + axis).asDouble();
    }
}
