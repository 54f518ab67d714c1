package org.quadrat.tabular.gis;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.math.NumberUtils;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a GeoJSON geometry, whose coordinates may come before the type that says what they mean. */
final class GeoJsonGeometry {
    private GeoJsonGeometry() {}

    static Geometry read(JsonParser json, FeatureBuilder feature, int depth) throws IOException {
        GeoJsonFeatures.require(json.hasToken(JsonToken.START_OBJECT));
        feature.part(depth);
        String type = "";
        Object coordinates = List.of();
        List<Geometry> members = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String member = json.currentName();
            boolean isList = json.nextToken() == JsonToken.START_ARRAY;
            if (member.equals("type") && !isList) {
                type = json.getText();
            } else if (member.equals("coordinates") && !json.hasToken(JsonToken.VALUE_NULL)) {
                coordinates = nested(json, feature, depth);
            } else if (member.equals("geometries") && isList) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    members.add(read(json, feature, depth + 1));
                }
            }
            json.skipChildren();
        }
        return switch (type) {
            case "Point" -> point(coordinates);
            case "LineString" -> line(coordinates);
            case "Polygon" -> polygon(coordinates);
            case "MultiPoint" -> FeatureBuilder.together(each(coordinates, GeoJsonGeometry::point));
            case "MultiLineString" -> FeatureBuilder.together(each(coordinates, GeoJsonGeometry::line));
            case "MultiPolygon" -> FeatureBuilder.together(each(coordinates, GeoJsonGeometry::polygon));
            case "GeometryCollection" -> FeatureBuilder.together(members);
            default -> throw new IOException("No such type of geometry");
        };
    }

    /** A vertex, or a list of what this returns. */
    private static Object nested(JsonParser json, FeatureBuilder feature, int depth) throws IOException {
        GeoJsonFeatures.require(json.hasToken(JsonToken.START_ARRAY));
        if (json.nextToken().isScalarValue()) {
            double[] numbers = {Double.NaN, Double.NaN, Double.NaN};
            for (int index = 0; !json.hasToken(JsonToken.END_ARRAY); index++, json.nextToken()) {
                GeoJsonFeatures.require(json.currentToken().isScalarValue());
                if (index < numbers.length) {
                    numbers[index] = NumberUtils.toDouble(json.getText(), Double.NaN);
                }
            }
            return feature.vertex(numbers[0], numbers[1], numbers[2]);
        }
        feature.part(depth);
        List<Object> items = new ArrayList<>();
        for (; !json.hasToken(JsonToken.END_ARRAY); json.nextToken()) {
            items.add(nested(json, feature, depth + 1));
        }
        return items;
    }

    private static Geometry point(Object vertex) {
        return vertex.equals(List.of())
                ? FeatureBuilder.GEOMETRIES.createPoint()
                : FeatureBuilder.GEOMETRIES.createPoint((Coordinate) vertex);
    }

    private static Geometry line(Object vertices) {
        return FeatureBuilder.line(each(vertices, Coordinate.class::cast));
    }

    private static Geometry polygon(Object rings) {
        return FeatureBuilder.polygon(each(rings, ring -> FeatureBuilder.ring(each(ring, Coordinate.class::cast))));
    }

    private static <T> List<T> each(Object list, Function<Object, T> reading) {
        return ((List<?>) list).stream().map(reading).toList();
    }
}
