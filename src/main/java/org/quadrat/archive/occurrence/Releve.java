package org.quadrat.archive.occurrence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.quadrat.archive.cover.Traces;

/** One visit's living taxa, by their {@link TaxonNumbers}. */
final class Releve {
    /** The cover of a taxon that was recorded only under another cover type than the visit's main one. */
    static final float UNMEASURED = Float.NaN;

    private static final float TRACE = Traces.PERCENT.floatValue();

    final String visit;
    final VisitConditions setting;
    final int[] taxa;
    /** In percent, beside each taxon. Zero is a trace. */
    final float[] covers;

    final int[] confirmedAbsent;
    final int coverRecords;

    /** By place in {@link #taxa}, the few weights that do not follow from the cover, since a trace was summed into it. */
    private final Map<Integer, Float> summedWeights;

    /** Where each taxon has one row. */
    Releve(String visit, VisitConditions setting, int[] taxa, float[] covers, int[] confirmedAbsent, int coverRecords) {
        this(visit, setting, taxa, covers, confirmedAbsent, coverRecords, Map.of());
    }

    Releve(
            String visit,
            VisitConditions setting,
            int[] taxa,
            float[] covers,
            int[] confirmedAbsent,
            int coverRecords,
            Map<Integer, Float> summedWeights) {
        this.summedWeights = Map.copyOf(summedWeights);
        this.coverRecords = coverRecords;
        this.visit = visit;
        this.setting = setting;
        this.taxa = taxa;
        this.covers = covers;
        this.confirmedAbsent = confirmedAbsent;
    }

    static float weightOfRow(float cover) {
        return cover > 0 ? cover : cover == 0 ? TRACE : 0;
    }

    /** What the community matrix holds for the taxon at this place in {@link #taxa}. */
    float weight(int index) {
        Float summed = summedWeights.isEmpty() ? null : summedWeights.get(index);
        return summed == null ? weightOfRow(covers[index]) : summed;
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
