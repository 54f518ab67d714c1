package org.quadrat.archive.map;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quadrat.archive.selection.Parameters;

/** A rectangle on the map's plane, in metres, edges included. */
public record PlaneBox(double left, double bottom, double right, double top) {
    public static final PlaneBox EVERYWHERE =
            new PlaneBox(-Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);

    public static PlaneBox read(Parameters options, String name) {
        return options.one(name)
                .map(value -> {
                    List<Optional<BigDecimal>> edges = Stream.of(value.split(",", -1))
                            .map(Parameters::number)
                            .toList();
                    if (edges.size() != 4 || edges.contains(Optional.<BigDecimal>empty())) {
                        throw Parameters.refusal(name, value, "Give left,bottom,right,top in the map's metres.");
                    }
                    double[] metres = edges.stream()
                            .mapToDouble(edge -> edge.orElseThrow().doubleValue())
                            .toArray();
                    return new PlaneBox(metres[0], metres[1], metres[2], metres[3]);
                })
                .orElse(EVERYWHERE);
    }

    static PlaneBox around(Geometry shape) {
        Envelope edges = shape.getEnvelopeInternal();
        return new PlaneBox(edges.getMinX(), edges.getMinY(), edges.getMaxX(), edges.getMaxY());
    }

    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }

    boolean contains(PlaneBox other) {
        return contains(other.left, other.bottom) && contains(other.right, other.top);
    }

    boolean meets(PlaneBox other) {
        return other.left <= right && other.right >= left && other.bottom <= top && other.top >= bottom;
    }

    /** Widened to whole cells of a grid, so that a cell is in or out with all of its sites. */
    PlaneBox onGrid(double cell) {
        return new PlaneBox(
                Math.floor(left / cell) * cell,
                Math.floor(bottom / cell) * cell,
                Math.ceil(right / cell) * cell,
                Math.ceil(top / cell) * cell);
    }

    @JsonValue
    public List<Double> edges() {
        return List.of(left, bottom, right, top);
    }
}
