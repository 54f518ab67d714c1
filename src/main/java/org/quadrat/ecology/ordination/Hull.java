package org.quadrat.ecology.ordination;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.UnsuitableDataException;

/** The visits at the corners of a group's convex hull, in order round it, and the group's weighted centroid. */
public record Hull(String group, List<Score> corners, double centroidX, double centroidY) {

    /** One for each group, in the plane of two axes counted from 0. A group on a point or a line has one or two corners. */
    public static List<Hull> around(List<Score> visits, Grouping groups, int axisX, int axisY) {
        groups.checkCovers(visits.size());
        int axes = visits.get(0).coordinates().size();
        if (Math.min(axisX, axisY) < 0 || Math.max(axisX, axisY) >= axes) {
            throw new UnsuitableDataException("Hulls cannot be drawn on axes %d and %d of an ordination that has %d."
                    .formatted(axisX + 1, axisY + 1, axes));
        }
        return IntStream.range(0, groups.groupCount())
                .mapToObj(group -> of(
                        groups.labels().get(group),
                        Arrays.stream(groups.members(group))
                                .mapToObj(visits::get)
                                .toList(),
                        axisX,
                        axisY))
                .toList();
    }

    private static Hull of(String group, List<Score> members, int axisX, int axisY) {
        Map<Coordinate, Score> byPlace = new LinkedHashMap<>();
        members.forEach(member -> byPlace.putIfAbsent(new Coordinate(member.on(axisX), member.on(axisY)), member));
        Coordinate[] ring = new ConvexHull(byPlace.keySet().toArray(Coordinate[]::new), new GeometryFactory())
                .getConvexHull()
                .getCoordinates();
        List<double[]> axes = Score.axes(members);
        double[] weights = members.stream().mapToDouble(Score::weight).toArray();
        return new Hull(
                group,
                Arrays.stream(ring)
                        .distinct()
                        .map(corner -> requireNonNull(byPlace.get(corner)))
                        .toList(),
                Vectors.weightedMean(axes.get(axisX), weights),
                Vectors.weightedMean(axes.get(axisY), weights));
    }
}
