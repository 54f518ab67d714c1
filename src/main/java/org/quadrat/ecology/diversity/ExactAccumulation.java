package org.quadrat.ecology.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.SparseRows;

/** The species accumulation curve averaged over every order of the visits, with the spread of vegan's specaccum. */
public final class ExactAccumulation {
    private final int visits;
    private final SparseRows presences;
    private final int[] frequencies;
    private final int[] distinctFrequencies;
    private final double[] logFactorials;

    private ExactAccumulation(CommunityMatrix matrix) {
        visits = matrix.visitCount();
        presences = matrix.byVisit().map((visit, taxon, value) -> 1);
        frequencies = IntStream.range(0, matrix.taxonCount())
                .map(matrix.byTaxon()::count)
                .toArray();
        distinctFrequencies = Arrays.stream(frequencies).distinct().toArray();
        logFactorials = new double[visits + 1];
        for (int n = 2; n <= visits; n++) {
            logFactorials[n] = logFactorials[n - 1] + Math.log(n);
        }
    }

    public static List<AccumulationPoint> of(CommunityMatrix matrix, Computation computation) {
        SizeLimit.ACCUMULATION.check(matrix.visitCount());
        ExactAccumulation accumulation = new ExactAccumulation(matrix);
        AccumulationPoint[] curve = new AccumulationPoint[matrix.visitCount()];
        computation.forEach("Accumulation", curve.length, step -> curve[step] = accumulation.at(step + 1));
        return List.of(curve);
    }

    // The variance sums, over all pairs of taxa, their correlation times both their deviations. That equals the
    // variance among visits of one weighted count of presences, which needs no table of pairs.
    private AccumulationPoint at(int drawn) {
        double[] missed = new double[visits + 1];
        double[] weightByFrequency = new double[visits + 1];
        for (int frequency : distinctFrequencies) {
            double chance = chanceOfMissing(frequency, drawn);
            double share = (double) frequency / visits;
            missed[frequency] = chance;
            weightByFrequency[frequency] =
                    chance == 0 || chance == 1 ? 0 : Math.sqrt(chance * (1 - chance) / (share * (1 - share)));
        }
        double richness = 0;
        double mean = 0;
        double[] weights = new double[frequencies.length];
        for (int taxon = 0; taxon < weights.length; taxon++) {
            richness += 1 - missed[frequencies[taxon]];
            weights[taxon] = weightByFrequency[frequencies[taxon]];
            mean += weights[taxon] * frequencies[taxon] / visits;
        }
        double squares = 0;
        for (double count : presences.times(weights)) {
            squares += (count - mean) * (count - mean);
        }
        return new AccumulationPoint(drawn, richness, Math.sqrt(squares / visits));
    }

    private double chanceOfMissing(int frequency, int drawn) {
        int without = visits - frequency;
        return without < drawn
                ? 0
                : Math.exp((logFactorials[without] - logFactorials[visits])
                        + (logFactorials[visits - drawn] - logFactorials[without - drawn]));
    }
}
