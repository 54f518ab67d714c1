package org.quadrat.analysis.method;

import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.significance.Anosim;

final class AnosimMethod implements Method {
    private static final Profile PROFILE = new Profile(
            "anosim",
            "ANOSIM",
            Topic.TESTS,
            "Are visits more alike within groups than between them?",
            "R compares the ranks of the dissimilarities between and within groups. It is 0 when the groups mean nothing, and 1 when they are wholly apart. With many visits even a tiny R has a small p, so judge by R. Groups that differ only in spread also raise it.",
            SizeLimit.ANOSIM,
            VisitNeeds.PLANTS_AND_GROUP,
            GroupComparison.OPTIONS);

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        DistanceMatrix distances = study.distances();
        Anosim test =
                Anosim.test(distances, study.groups(), study.permutations(Options.PERMUTATIONS), study.computation());
        GroupComparison.report(study, distances, result);
        result.count("groups", "Groups", study.groups().groupCount())
                .fact("statistic", "R", test.statistic(), 4)
                .fact("p_value", "p", test.pValue(), 4)
                .count("permutations", "Permutations", test.permutations())
                .script("""
                        test <- anosim(d, g, permutations = %1$d)
                        result <- data.frame(visits = nrow(x), taxa = ncol(x), groups = nlevels(g),
                          statistic = test$statistic, p_value = test$signif, permutations = %1$d)""".formatted(test.permutations()));
    }
}
