package org.quadrat.ecology.distance;

import java.util.Arrays;
import org.quadrat.ecology.CommunityMatrix;

/** Rescalings of a matrix. All of them keep an absence at zero. */
public enum Transformation {
    NONE,
    PRESENCE,
    SQUARE_ROOT,
    /** The natural logarithm of one plus the value. */
    LOG,
    /** Divides by the visit's total. */
    TOTAL,
    /** Divides by the taxon's maximum. */
    MAXIMUM,
    HELLINGER,
    CHORD,
    CHI_SQUARE,
    WISCONSIN;

    public CommunityMatrix apply(CommunityMatrix matrix) {
        return switch (this) {
            case NONE -> matrix;
            case PRESENCE -> matrix.map((visit, taxon, value) -> 1);
            case SQUARE_ROOT -> matrix.map((visit, taxon, value) -> Math.sqrt(value));
            case LOG -> matrix.map((visit, taxon, value) -> Math.log1p(value));
            case TOTAL -> {
                double[] totals = matrix.byVisit().sums();
                yield matrix.map((visit, taxon, value) -> value / totals[visit]);
            }
            case MAXIMUM -> {
                double[] maxima = matrix.byTaxon().maxima();
                yield matrix.map((visit, taxon, value) -> value / maxima[taxon]);
            }
            case HELLINGER -> SQUARE_ROOT.apply(TOTAL.apply(matrix));
            case CHORD -> {
                double[] squares = matrix.byVisit().sumsOfSquares();
                yield matrix.map((visit, taxon, value) -> value / Math.sqrt(squares[visit]));
            }
            case CHI_SQUARE -> {
                double[] visitTotals = matrix.byVisit().sums();
                double[] taxonTotals = matrix.byTaxon().sums();
                double root = Math.sqrt(Arrays.stream(visitTotals).sum());
                yield matrix.map(
                        (visit, taxon, value) -> root * value / (visitTotals[visit] * Math.sqrt(taxonTotals[taxon])));
            }
            case WISCONSIN -> TOTAL.apply(MAXIMUM.apply(matrix));
        };
    }
}
