package org.quadrat.archive.occurrence;

import java.util.Arrays;
import java.util.BitSet;

/** One visit's living taxa, by their {@link TaxonNumbers}. */
final class Releve {
    /** The cover of a taxon that was recorded only under another cover type than the visit's main one. */
    static final float UNMEASURED = Float.NaN;

    final String visit;
    final VisitConditions setting;
    final int[] taxa;
    /** In percent, beside each taxon. Zero is a trace. */
    final float[] covers;

    final int[] confirmedAbsent;
    final int coverRecords;

    Releve(String visit, VisitConditions setting, int[] taxa, float[] covers, int[] confirmedAbsent, int coverRecords) {
        this.coverRecords = coverRecords;
        this.visit = visit;
        this.setting = setting;
        this.taxa = taxa;
        this.covers = covers;
        this.confirmedAbsent = confirmedAbsent;
    }

    boolean confirmsAbsenceOfAny(BitSet wanted) {
        return Arrays.stream(confirmedAbsent).anyMatch(wanted::get);
    }

    /** The summed cover of these taxa, or {@link #UNMEASURED}. */
    float coverOf(BitSet wanted) {
        float sum = UNMEASURED;
        for (int index = 0; index < taxa.length; index++) {
            if (wanted.get(taxa[index]) && !Float.isNaN(covers[index])) {
                sum = Float.isNaN(sum) ? covers[index] : sum + covers[index];
            }
        }
        return sum;
    }
}
