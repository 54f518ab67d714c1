package org.quadrat.ecology.ordination;

import java.util.Arrays;

/** The square of Kruskal's stress formula 1, for points stored one after another. Each thread needs its own. */
final class Stress implements Descent.Surface {
    private final RankedPairs pairs;
    private final int axes;
    private final MonotoneRegression regression;
    private final double[] distances;
    private final double[] fitted;

    Stress(RankedPairs pairs, int axes) {
        this.pairs = pairs;
        this.axes = axes;
        regression = new MonotoneRegression(pairs.runEnds);
        distances = new double[pairs.firsts.length];
        fitted = new double[distances.length];
    }

    @Override
    public double height(double[] points, double[] gradient) {
        double total = measure(points);
        regression.fit(distances, fitted);
        Arrays.fill(gradient, 0);
        double squaredStress = pull(points, gradient) / total;
        // The total's own gradient: summed over all pairs, it is the offset from the centroid times the number of
        // points.
        int count = points.length / axes;
        for (int axis = 0; axis < axes; axis++) {
            double sum = 0;
            for (int i = axis; i < points.length; i += axes) {
                sum += points[i];
            }
            for (int i = axis; i < points.length; i += axes) {
                gradient[i] = 2 * (gradient[i] - squaredStress * (count * points[i] - sum)) / total;
            }
        }
        return squaredStress;
    }

    private double measure(double[] points) {
        double total = 0;
        for (int pair = 0; pair < distances.length; pair++) {
            int first = pairs.firsts[pair] * axes;
            int second = pairs.seconds[pair] * axes;
            double squared = 0;
            for (int axis = 0; axis < axes; axis++) {
                double gap = points[first + axis] - points[second + axis];
                squared += gap * gap;
            }
            total += squared;
            distances[pair] = Math.sqrt(squared);
        }
        return total;
    }

    private double pull(double[] points, double[] gradient) {
        double misfit = 0;
        for (int pair = 0; pair < distances.length; pair++) {
            double excess = distances[pair] - fitted[pair];
            misfit += excess * excess;
            if (excess != 0 && distances[pair] > 0) {
                int first = pairs.firsts[pair] * axes;
                int second = pairs.seconds[pair] * axes;
                double tension = excess / distances[pair];
                for (int axis = 0; axis < axes; axis++) {
                    double force = tension * (points[first + axis] - points[second + axis]);
                    gradient[first + axis] += force;
                    gradient[second + axis] -= force;
                }
            }
        }
        return misfit;
    }
}
