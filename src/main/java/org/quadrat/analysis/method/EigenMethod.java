package org.quadrat.analysis.method;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.ordination.Ca;
import org.quadrat.ecology.ordination.Ordination;
import org.quadrat.ecology.ordination.Pca;
import org.quadrat.ecology.ordination.Pcoa;

/** The ordinations whose axes have eigenvalues. */
record EigenMethod(Profile profile, Function<Study, Ordination> ordination, BiFunction<Study, Integer, String> script)
        implements Method {

    private static final String VEGAN_SCORES = """
            sites <- scores(ord, choices = 1:%1$d, display = "sites")
            taxon_scores <- scores(ord, choices = 1:%1$d, display = "species")""";

    static final Method PCOA = new EigenMethod(
            new Profile(
                    "pcoa",
                    "PCoA",
                    Topic.ORDINATION,
                    "What are the main gradients, by the dissimilarity that you choose?",
                    "Principal coordinates place the visits so that their distances match the dissimilarities as well as a flat map can. Near points have like plants, and a taxon lies among the visits where it is abundant. Each axis gives the share of the variation that it shows. A horseshoe is one long gradient, bent.",
                    SizeLimit.PCOA,
                    VisitNeeds.PLANTS,
                    OrdinationPlane.options(Options.TRANSFORM, Options.INDEX)),
            study -> Pcoa.of(
                    study.transformed(), study.distances(), study.get(OrdinationPlane.AXES), study.computation()),
            (study, axes) -> RCode.distances(study) + """

                    ord <- cmdscale(d, k = %d, eig = TRUE)
                    sites <- ord$points
                    taxon_scores <- wascores(sites, %s, expand = TRUE)""".formatted(axes, RCode.transformed(study)));

    static final Method PCA = new EigenMethod(
            new Profile(
                    "pca",
                    "PCA",
                    Topic.ORDINATION,
                    "Along which lines do the covers vary most?",
                    "Principal components are the directions of greatest variance in cover. A taxon's cover rises from the centre towards its cross. On raw cover the dominants decide the axes, and visits that share no taxa can lie together. The Hellinger transformation mends both.",
                    SizeLimit.PCA,
                    VisitNeeds.PLANTS,
                    OrdinationPlane.options(Options.TRANSFORM)),
            study -> Pca.of(study.transformed(), study.get(OrdinationPlane.AXES), study.computation()),
            (study, axes) -> "ord <- rda(" + RCode.transformed(study) + ")\n" + VEGAN_SCORES.formatted(axes));

    static final Method CA = new EigenMethod(
            new Profile(
                    "ca",
                    "CA",
                    Topic.ORDINATION,
                    "Where does each taxon peak along the gradients?",
                    "Correspondence analysis puts each taxon at the weighted mean of its visits. An eigenvalue near 1 means that the two ends of the axis share almost no taxa. Visits of rare taxa are thrown far out and squeeze the rest together: narrow the selection, or merge the taxa to genus.",
                    SizeLimit.CA,
                    VisitNeeds.PLANTS,
                    OrdinationPlane.options(Options.TRANSFORM)),
            study -> Ca.of(study.transformed(), study.get(OrdinationPlane.AXES), study.computation()),
            (study, axes) -> "ord <- cca(" + RCode.transformed(study) + ")\n" + VEGAN_SCORES.formatted(axes));

    @Override
    public void run(Study study, ResultBuilder result) {
        OrdinationPlane.checkAxes(study);
        Ordination found = ordination.apply(study);
        List<Ordination.Axis> axes = found.axes();
        result.fact(
                        "explained_percent",
                        "Explained by " + axes.size() + (axes.size() == 1 ? " axis (%)" : " axes (%)"),
                        100
                                * axes.stream()
                                        .mapToDouble(Ordination.Axis::explained)
                                        .sum(),
                        1)
                .script(RCode.seed(study))
                .script(script.apply(study, axes.size()));
        new OrdinationPlane(study, found.visits(), found.taxa())
                .report(
                        profile.title()
                                + (profile.options().contains(Options.INDEX) ? " of " + study.distanceTitle() : ""),
                        axis -> profile.title() + " " + (axis + 1)
                                + (axis < axes.size()
                                        ? String.format(
                                                Locale.ROOT,
                                                " (%.1f%%)",
                                                100 * axes.get(axis).explained())
                                        : ""),
                        result);
        result.table(ResultTable.indexed(axes.size())
                .text("axis", "Axis", axis -> axis + 1)
                .number("eigenvalue", "Eigenvalue", 4, axis -> axes.get(axis).eigenvalue())
                .number(
                        "explained_percent",
                        "Explained (%)",
                        2,
                        axis -> 100 * axes.get(axis).explained())
                .build("axes", "Axes"));
    }
}
