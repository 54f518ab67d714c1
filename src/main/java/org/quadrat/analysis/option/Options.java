package org.quadrat.analysis.option;

import java.util.List;
import org.quadrat.analysis.option.Option.Offer;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.Permutations;
import org.quadrat.ecology.classification.Linkage;
import org.quadrat.ecology.distance.Dissimilarity;
import org.quadrat.ecology.distance.Transformation;

/** The options that several methods share. */
public final class Options {
    public static final Option<Dissimilarity> INDEX = Option.menu(
            "index",
            "Dissimilarity",
            "bray",
            List.of(
                    Offer.of(Dissimilarity.BRAY, "bray", "Bray-Curtis", "bray-curtis"),
                    Offer.of(Dissimilarity.JACCARD, "jaccard", "Jaccard"),
                    Offer.of(Dissimilarity.KULCZYNSKI, "kulczynski", "Kulczynski"),
                    Offer.of(Dissimilarity.EUCLIDEAN, "euclidean", "Euclidean"),
                    Offer.of(Dissimilarity.MANHATTAN, "manhattan", "Manhattan"),
                    Offer.of(Dissimilarity.CANBERRA, "canberra", "Canberra"),
                    Offer.of(Dissimilarity.HORN, "horn", "Horn"),
                    Offer.of(Dissimilarity.GOWER, "gower", "Gower")));

    public static final Option<Transformation> TRANSFORM = Option.menu(
            "transform",
            "Transformation",
            "none",
            List.of(
                    Offer.of(Transformation.NONE, "none", "None"),
                    Offer.of(Transformation.PRESENCE, "presence", "Presence", "pa"),
                    Offer.of(Transformation.SQUARE_ROOT, "sqrt", "Square root", "square-root"),
                    Offer.of(Transformation.LOG, "log", "Log (1 + x)", "log1p"),
                    Offer.of(Transformation.TOTAL, "total", "Visit total"),
                    Offer.of(Transformation.MAXIMUM, "max", "Taxon maximum", "maximum"),
                    Offer.of(Transformation.HELLINGER, "hellinger", "Hellinger"),
                    Offer.of(Transformation.CHORD, "chord", "Chord", "normalize"),
                    Offer.of(Transformation.CHI_SQUARE, "chi-square", "Chi-square", "chi.square"),
                    Offer.of(Transformation.WISCONSIN, "wisconsin", "Wisconsin")));

    public static final Option<Linkage> LINKAGE = Option.menu(
            "linkage",
            "Linkage",
            "ward",
            List.of(
                    Offer.of(Linkage.WARD, "ward", "Ward", "ward.D2"),
                    Offer.of(Linkage.AVERAGE, "average", "Average"),
                    Offer.of(Linkage.COMPLETE, "complete", "Complete"),
                    Offer.of(Linkage.SINGLE, "single", "Single")));

    public static final Option<Integer> CLUSTERS =
            Option.integer("clusters", "Clusters", 5, 1, Grouping.MAX_TABLE_GROUPS);

    /** What a clustering depends on. Every method that can group by cluster takes these. */
    public static final List<Option<?>> OF_CLUSTERS = List.of(TRANSFORM, INDEX, LINKAGE, CLUSTERS);

    public static final Option<Boolean> CONNECTED = Option.menu(
            "connected",
            "Visits",
            "false",
            List.of(Offer.of(false, "false", "All"), Offer.of(true, "true", "Largest connected group")));

    public static final Option<Integer> PERMUTATIONS =
            Option.integer("permutations", "Permutations", 999, 1, Permutations.MAX_COUNT);

    public static final Option<Integer> SEED =
            Option.integer("seed", "Random seed", 1, -Integer.MAX_VALUE, Integer.MAX_VALUE);

    public static final Option<Double> MIN_PHI = Option.fraction("min_phi", "Least phi", 0.3);

    private Options() {}

    /** What the menu calls the chosen value. */
    public static String labelOf(Option<?> option, Parameters given) {
        String written = option.written(given);
        return ((Option.Menu) option.control())
                .entries().stream()
                        .filter(entry -> entry.value().equals(written))
                        .findFirst()
                        .orElseThrow()
                        .label();
    }
}
