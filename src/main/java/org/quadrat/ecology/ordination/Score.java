package org.quadrat.ecology.ordination;

import java.util.List;
import java.util.stream.IntStream;

/** Where a visit or a taxon stands on each axis, and its weight, which is 1 except in CA. */
public record Score(String label, List<Double> coordinates, double weight) {

    public double on(int axis) {
        return coordinates.get(axis);
    }

    static List<Score> of(List<String> labels, List<double[]> axes) {
        return of(labels, axes, Vectors.of(labels.size(), point -> 1));
    }

    static List<Score> of(List<String> labels, List<double[]> axes, double[] weights) {
        return IntStream.range(0, labels.size())
                .mapToObj(point -> new Score(
                        labels.get(point),
                        axes.stream().map(axis -> axis[point]).toList(),
                        weights[point]))
                .toList();
    }

    static List<double[]> axes(List<Score> scores) {
        return IntStream.range(0, scores.get(0).coordinates().size())
                .mapToObj(axis ->
                        scores.stream().mapToDouble(score -> score.on(axis)).toArray())
                .toList();
    }
}
