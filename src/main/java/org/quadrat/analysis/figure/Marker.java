package org.quadrat.analysis.figure;

import java.util.stream.IntStream;

/** The shapes of points, which tell groups apart without colour. They are of about equal area. */
public enum Marker {
    CIRCLE(),
    TRIANGLE(0, -1.45, 1.3, 0.9, -1.3, 0.9),
    SQUARE(-0.88, -0.88, 0.88, -0.88, 0.88, 0.88, -0.88, 0.88),
    DIAMOND(0, -1.3, 1.2, 0, 0, 1.3, -1.2, 0),
    WEDGE(0, 1.45, 1.3, -0.9, -1.3, -0.9);

    @SuppressWarnings("ImmutableEnumChecker") // It is never written to.
    private final double[] corners;

    Marker(double... corners) {
        this.corners = corners;
    }

    Shape at(double x, double y, double radius) {
        if (this == CIRCLE) {
            return new Shape("circle").with("cx", x).with("cy", y).with("r", radius);
        }
        return Canvas.polygon(IntStream.range(0, corners.length / 2)
                .mapToObj(corner -> new Point(x + corners[2 * corner] * radius, y + corners[2 * corner + 1] * radius))
                .toList());
    }
}
