package org.quadrat.ecology.ordination;

import java.util.List;
import org.quadrat.ecology.UnsuitableDataException;

/** The result of PCA, CA or PCoA. It has fewer axes than were asked for when the data have no more. */
public record Ordination(List<Axis> axes, List<Score> visits, List<Score> taxa) {
    public static final int MAX_AXES = 6;

    /** An eigenvalue, and its share of the total inertia. */
    public record Axis(double eigenvalue, double explained) {}

    static void checkAxes(int axes) {
        if (axes < 1 || axes > MAX_AXES) {
            throw new UnsuitableDataException(
                    "The number of axes must be from 1 to %d, not %d.".formatted(MAX_AXES, axes));
        }
    }

    static List<Axis> axes(List<Eigenpair> pairs, double inertia) {
        return pairs.stream()
                .map(pair -> new Axis(pair.value, pair.value / inertia))
                .toList();
    }
}
