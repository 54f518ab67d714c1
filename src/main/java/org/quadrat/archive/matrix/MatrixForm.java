package org.quadrat.archive.matrix;

import java.util.List;

/** The options of a matrix with what a form offers for each. */
public record MatrixForm(MatrixOptions options, List<String> coverTypes, List<String> values) {
    public List<MatrixRank> ranks() {
        return List.of(MatrixRank.values());
    }

    public List<DeadPlants> deadPlants() {
        return List.of(DeadPlants.values());
    }
}
