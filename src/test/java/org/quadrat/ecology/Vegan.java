package org.quadrat.ecology;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quadrat.ecology.distance.Dissimilarity;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.testing.SampleData;

/** The communities that R has analysed for the tests, and what it found. R runs once. */
public enum Vegan {
    DUNE,
    NORTHERN,
    SOUTHERN;

    public static final Permutations PERMUTATIONS = new Permutations(1999, 1);

    /** Four standard errors of the difference between two p-values near 0.5, each from that many permutations. */
    public static final double P_TOLERANCE = 4 * Math.sqrt(2 * 0.25 / PERMUTATIONS.count());

    private static RResults results;

    private static synchronized RResults run() {
        try {
            if (results == null) {
                results = RResults.of("expected.R", SampleData.checklist(), SampleData.projects());
            }
            return results;
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(
                    "These tests need R, from the Debian packages r-cran-vegan and r-cran-labdsv", failure);
        }
    }

    public CommunityMatrix matrix() {
        return run().matrix(name());
    }

    public DistanceMatrix bray() {
        return Dissimilarity.BRAY.between(matrix(), Communities.twoThreads());
    }

    public Grouping groups() {
        return Grouping.of(texts("groups"));
    }

    public List<String> texts(String result) {
        return run().texts(name() + "/" + result);
    }

    public double[] numbers(String result) {
        return run().numbers(name() + "/" + result);
    }

    public void assertMatches(String result, DoubleStream actual) {
        double[] expected = numbers(result);
        double[] found = actual.toArray();
        assertThat(found).as(result).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            if (Double.isNaN(expected[i]) ? !Double.isNaN(found[i]) : !(Math.abs(found[i] - expected[i]) <= 1e-6)) {
                throw new AssertionError(
                        "%s[%d] of %s is %s, but R gives %s".formatted(result, i, this, found[i], expected[i]));
            }
        }
    }
}
