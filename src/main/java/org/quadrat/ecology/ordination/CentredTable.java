package org.quadrat.ecology.ordination;

import java.util.Arrays;
import java.util.List;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.UnsuitableDataException;

/** A sparse table less the product of a row vector and a column vector. The difference is dense, so it is never formed. */
final class CentredTable {
    /** Below this share of the uncentred sum of squares, what centring leaves is rounding error. */
    private static final double NEGLIGIBLE = 1e-12;

    private final CommunityMatrix table;
    private final double[] visitFactors;
    private final double[] taxonFactors;
    private final double inertia;

    /** The product must be the table's projection on the visit factors. */
    CentredTable(CommunityMatrix table, double[] visitFactors, double[] taxonFactors) {
        this.table = table;
        this.visitFactors = visitFactors;
        this.taxonFactors = taxonFactors;
        double squares = Arrays.stream(table.byVisit().sumsOfSquares()).sum();
        inertia = squares - Vectors.dot(visitFactors, visitFactors) * Vectors.dot(taxonFactors, taxonFactors);
        if (inertia <= NEGLIGIBLE * squares) {
            throw new UnsuitableDataException(
                    "All visits have the same composition, so there is no variation to analyse.");
        }
    }

    double inertia() {
        return inertia;
    }

    /** The squared singular values, with the singular vectors over the taxa. */
    List<Eigenpair> taxonAxes(int count, Computation computation) {
        return Lanczos.largest(count, table.taxonCount(), this::crossProduct, computation);
    }

    /** The matching unit vector over the visits. */
    double[] visitAxis(Eigenpair taxonAxis) {
        return Vectors.scaled(times(taxonAxis.vector), 1 / Math.sqrt(taxonAxis.value));
    }

    private double[] times(double[] overTaxa) {
        double[] product = table.byVisit().times(overTaxa);
        Vectors.add(product, -Vectors.dot(taxonFactors, overTaxa), visitFactors);
        return product;
    }

    private double[] crossProduct(double[] overTaxa) {
        double[] overVisits = times(overTaxa);
        double[] product = table.byTaxon().times(overVisits);
        Vectors.add(product, -Vectors.dot(visitFactors, overVisits), taxonFactors);
        return product;
    }
}
