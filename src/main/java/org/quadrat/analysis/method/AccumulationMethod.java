package org.quadrat.analysis.method;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Option;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Permutations;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.diversity.AccumulationPoint;
import org.quadrat.ecology.diversity.ExactAccumulation;
import org.quadrat.ecology.diversity.RandomAccumulation;
import org.quadrat.ecology.diversity.SpeciesPool;

final class AccumulationMethod implements Method {
    /** As in vegan's specaccum. */
    private static final Option<Integer> ORDERS =
            Option.integer("permutations", "Random orders", 100, 1, Permutations.MAX_COUNT);

    private static final Profile PROFILE = new Profile(
            "accumulation",
            "Species accumulation",
            Topic.ACCUMULATION,
            "How much of the flora has been found, and how much is still unseen?",
            "The curve gives the taxa to expect in any so many visits. If it still climbs at its end, more visits would find more. Compare groups at the same number of visits. The pool estimates add the unseen taxa, judging from those seen once or twice, and are best read as lower bounds.",
            SizeLimit.ACCUMULATION,
            VisitNeeds.NOTHING,
            List.of(GroupBy.optional(), ORDERS, Options.SEED));

    private record Step(String group, AccumulationPoint exact, AccumulationPoint random) {}

    private record Curve(
            String group, List<AccumulationPoint> exact, List<AccumulationPoint> random, SpeciesPool pool) {
        Stream<Step> steps() {
            return IntStream.range(0, exact.size())
                    .mapToObj(step -> new Step(group, exact.get(step), random.get(step)));
        }
    }

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        study.groups().checkFitsTable();
        List<Curve> curves = IntStream.range(0, study.groups().groupCount())
                .mapToObj(group -> curve(study, group))
                .toList();
        SpeciesPool pool =
                curves.size() == 1 ? curves.get(0).pool() : SpeciesPool.of(study.matrix(), study.computation());
        result.fact("chao", "Chao estimate", pool.chao().richness(), 0)
                .fact("jackknife_1", "First jackknife", pool.firstJackknife().richness(), 0)
                .fact("bootstrap", "Bootstrap", pool.bootstrap().richness(), 0)
                .table(study.withGroup(
                                ResultTable.of(curves.stream()
                                                .flatMap(Curve::steps)
                                                .toList())
                                        .count(
                                                "visits",
                                                "Visits",
                                                step -> step.exact().visits()),
                                Step::group)
                        .number("exact", "Exact", 1, step -> step.exact().richness())
                        .number(
                                "exact_sd",
                                "SD of exact",
                                2,
                                step -> step.exact().deviation())
                        .number("random", "Random", 1, step -> step.random().richness())
                        .number(
                                "random_sd",
                                "SD of random",
                                2,
                                step -> step.random().deviation())
                        .build("curves", "Taxa by number of visits"))
                .table(pools(curves))
                .script(RCode.groupsOrOne(study) + RCode.seed(study))
                .script("""
                        result <- do.call(rbind, lapply(levels(g), function(group) {
                          part <- x[g == group, , drop = FALSE]
                          if (nrow(part) == 1) return(data.frame(visits = 1, group, exact = sum(part > 0),
                            exact_sd = 0, random = sum(part > 0), random_sd = 0))
                          exact <- specaccum(part, "exact")
                          random <- specaccum(part, "random", permutations = t(replicate(%d, sample(nrow(part)))))
                          data.frame(visits = exact$sites, group, exact = exact$richness, exact_sd = exact$sd,
                            random = random$richness, random_sd = random$sd)
                        }))
                        pools <- specpool(x, g)""".formatted(study.get(ORDERS)));
        AccumulationFigure.add(
                study, curves.stream().map(Curve::exact).toList(), curves.get(0).random(), result);
    }

    private static Curve curve(Study study, int group) {
        CommunityMatrix matrix = study.matrixOf(group);
        return new Curve(
                study.groups().labels().get(group),
                ExactAccumulation.of(matrix, study.computation()),
                RandomAccumulation.of(matrix, study.permutations(ORDERS), study.computation()),
                SpeciesPool.of(matrix, study.computation()));
    }

    private static ResultTable pools(List<Curve> curves) {
        return ResultTable.of(curves)
                .text("group", "Group", Curve::group)
                .count("visits", "Visits", curve -> curve.exact().size())
                .count("observed", "Taxa seen", curve -> curve.pool().observed())
                .number("chao", "Chao", 1, curve -> curve.pool().chao().richness())
                .number("chao_se", "SE of Chao", 1, curve -> curve.pool().chao().standardError())
                .number(
                        "jackknife_1",
                        "First jackknife",
                        1,
                        curve -> curve.pool().firstJackknife().richness())
                .number(
                        "jackknife_1_se",
                        "SE of first jackknife",
                        1,
                        curve -> curve.pool().firstJackknife().standardError())
                .number(
                        "jackknife_2",
                        "Second jackknife",
                        1,
                        curve -> curve.pool().secondJackknife())
                .number(
                        "bootstrap",
                        "Bootstrap",
                        1,
                        curve -> curve.pool().bootstrap().richness())
                .number(
                        "bootstrap_se",
                        "SE of bootstrap",
                        1,
                        curve -> curve.pool().bootstrap().standardError())
                .build("pools", "Estimates of the species pool");
    }
}
