package org.quadrat.ecology.diversity;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The diversity of a visit or a pool, with natural logarithms. Simpson is 1 − Σp² and Berger-Parker is the dominant's
 * share. An index that is not defined is NaN: J for one taxon, and all but richness and Shannon for none.
 */
public record DiversityIndices(
        double richness,
        double shannon,
        double simpson,
        double inverseSimpson,
        double bergerParker,
        double evennessJ,
        double evennessE,
        double rao) {

    /** The form of Berger-Parker that BiodiversityR reports. */
    public double reciprocalBergerParker() {
        return 1 / bergerParker;
    }

    static DiversityIndices of(double[] abundances, double rao) {
        int richness = abundances.length;
        double shannon = richness == 0 ? 0 : Renyi.entropy(abundances, 1);
        double inverseSimpson = Math.exp(Renyi.entropy(abundances, 2));
        return new DiversityIndices(
                richness,
                shannon,
                1 - 1 / inverseSimpson,
                inverseSimpson,
                Math.exp(-Renyi.entropy(abundances, Double.POSITIVE_INFINITY)),
                richness > 1 ? shannon / Math.log(richness) : Double.NaN,
                richness > 0 ? Math.exp(shannon) / richness : Double.NaN,
                rao);
    }

    static DiversityIndices mean(List<DiversityIndices> all) {
        return new DiversityIndices(
                mean(all, DiversityIndices::richness),
                mean(all, DiversityIndices::shannon),
                mean(all, DiversityIndices::simpson),
                mean(all, DiversityIndices::inverseSimpson),
                mean(all, DiversityIndices::bergerParker),
                mean(all, DiversityIndices::evennessJ),
                mean(all, DiversityIndices::evennessE),
                mean(all, DiversityIndices::rao));
    }

    private static double mean(List<DiversityIndices> all, ToDoubleFunction<DiversityIndices> index) {
        return all.stream()
                .mapToDouble(index)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
