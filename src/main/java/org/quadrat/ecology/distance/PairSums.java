package org.quadrat.ecology.distance;

import java.util.function.DoubleBinaryOperator;
import org.quadrat.ecology.SparseRows;

/**
 * Sums a term over the taxa, for one visit against all the visits of a matrix at once.
 *
 * <p>Every sum takes its terms in the order of the taxa, as a dense loop would, and skips only the double absences. The
 * shortcut through totals and shared taxa would round differently, and then break other ties than vegan does in ranks
 * and dendrograms.
 */
final class PairSums {
    private final SparseRows byVisit;
    private final SparseRows byTaxon;
    private final DoubleBinaryOperator term;
    private final int[] visitOfCell;
    private final double[] termWhenAlone;
    private final double[] shared;

    /** The term must be zero for two zeros. */
    PairSums(SparseRows byVisit, DoubleBinaryOperator term) {
        this.byVisit = byVisit;
        this.byTaxon = byVisit.transposed();
        this.term = term;
        visitOfCell = new int[byTaxon.cellCount()];
        termWhenAlone = new double[byTaxon.cellCount()];
        for (int cell = 0; cell < visitOfCell.length; cell++) {
            visitOfCell[cell] = byTaxon.column(cell);
            termWhenAlone[cell] = term.applyAsDouble(0, byTaxon.value(cell));
        }
        shared = new double[byVisit.rowCount()];
    }

    double[] against(int visit) {
        double[] sums = new double[byVisit.rowCount()];
        int done = 0;
        for (int cell = byVisit.start(visit); cell < byVisit.end(visit); cell++) {
            int taxon = byVisit.column(cell);
            addAbsentTaxa(sums, done, byTaxon.start(taxon));
            addPresentTaxon(sums, byVisit.value(cell), byTaxon.start(taxon), byTaxon.end(taxon));
            done = byTaxon.end(taxon);
        }
        addAbsentTaxa(sums, done, visitOfCell.length);
        return sums;
    }

    private void addAbsentTaxa(double[] sums, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            sums[visitOfCell[cell]] += termWhenAlone[cell];
        }
    }

    // Adding to every visit and then correcting the few that share the taxon lets the long loop be vectorised.
    private void addPresentTaxon(double[] sums, double value, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            shared[cell - from] = sums[visitOfCell[cell]] + term.applyAsDouble(value, byTaxon.value(cell));
        }
        double alone = term.applyAsDouble(value, 0);
        for (int other = 0; other < sums.length; other++) {
            sums[other] += alone;
        }
        for (int cell = from; cell < to; cell++) {
            sums[visitOfCell[cell]] = shared[cell - from];
        }
    }
}
