package org.quadrat.analysis.method;

import java.util.Locale;
import org.quadrat.analysis.option.Option;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.Caution;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.ordination.Nmds;

final class NmdsMethod implements Method {
    /** Above this, Clarke (1993) advises against reading the map in any detail. */
    private static final double POOR_STRESS = 0.2;

    private static final Option<Integer> STARTS =
            Option.integer("starts", "Random starts", Nmds.Settings.USUAL_STARTS, 0, Nmds.Settings.MAX_STARTS);

    private static final Profile PROFILE = new Profile(
            "nmds",
            "NMDS",
            Topic.ORDINATION,
            "What is the best flat map of the visits' likeness?",
            "Non-metric scaling keeps only the order of the dissimilarities: nearer points have more plants in common. The axes have no units, and the map can be turned or mirrored. Stress under 0.1 is good, and over 0.2 is poor.",
            SizeLimit.NMDS,
            VisitNeeds.PLANTS,
            OrdinationPlane.options(Options.TRANSFORM, Options.INDEX, STARTS));

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        OrdinationPlane.checkAxes(study);
        Nmds.Settings settings =
                new Nmds.Settings(study.get(OrdinationPlane.AXES), study.get(STARTS), study.get(Options.SEED));
        Nmds nmds = Nmds.of(study.transformed(), study.distances(), settings, study.computation());
        if (nmds.collapsed()) {
            result.caution(
                    new Caution(
                            "collapsed",
                            "The stress is nearly zero, which is no good sign. Either there are too few visits, or groups that share few taxa have each shrunk to a point."));
        }
        if (nmds.stress() > POOR_STRESS) {
            result.caution(new Caution(
                    "high_stress",
                    "The stress is over " + POOR_STRESS
                            + ", so the map is a poor likeness of the data. Add an axis, or narrow the selection."));
        }
        if (!nmds.converged()) {
            result.caution(new Caution(
                    "not_converged",
                    "The best start was still improving when its steps ran out. Try more starts or another seed."));
        }
        result.fact("stress", "Stress", nmds.stress(), 4)
                .script(RCode.distances(study))
                .script(RCode.seed(study))
                .script("""
                        ord <- metaMDS(d, k = %d, try = %2$d, trymax = %2$d, trace = 0)
                        stress <- ord$stress
                        sites <- ord$points  # metaMDS has another scale
                        taxon_scores <- wascores(sites, %3$s, expand = TRUE)""".formatted(settings.axes(), settings.randomStarts(), RCode.transformed(study)));
        new OrdinationPlane(study, nmds.visits(), nmds.taxa())
                .report(
                        String.format(
                                Locale.ROOT, "NMDS of %s, with a stress of %.3f", study.distanceTitle(), nmds.stress()),
                        axis -> "NMDS " + (axis + 1),
                        result);
    }
}
