package org.quadrat.analysis.method;

import java.util.List;
import java.util.Map;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.significance.Permanova;

final class PermanovaMethod implements Method {
    private static final Profile PROFILE = new Profile(
            "permanova",
            "PERMANOVA",
            Topic.TESTS,
            "How much of the variation do the groups explain?",
            "R² is the share of the variation in composition that lies between the groups, and p says how often shuffled groups do as well. When groups differ in size, a difference in spread alone can give a small p, so compare their mean dissimilarities within.",
            SizeLimit.PERMANOVA,
            VisitNeeds.PLANTS_AND_GROUP,
            GroupComparison.OPTIONS);

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        DistanceMatrix distances = study.distances();
        Permanova test = Permanova.test(
                distances, study.groups(), study.permutations(Options.PERMUTATIONS), study.computation());
        result.table(ResultTable.of(
                        List.of(Map.entry("between groups", test.between()), Map.entry("within groups", test.within())))
                .text("source", "Source", Map.Entry::getKey)
                .count(
                        "degrees_of_freedom",
                        "Degrees of freedom",
                        source -> source.getValue().degreesOfFreedom())
                .number(
                        "sum_of_squares",
                        "Sum of squares",
                        3,
                        source -> source.getValue().sumOfSquares())
                .build("variance", "Analysis of variance"));
        GroupComparison.report(study, distances, result);
        result.count("groups", "Groups", study.groups().groupCount())
                .fact("statistic", "Pseudo-F", test.statistic(), 3)
                .fact("r_squared", "R²", test.rSquared(), 4)
                .fact("p_value", "p", test.pValue(), 4)
                .count("permutations", "Permutations", test.permutations())
                .script("""
                        test <- adonis2(d ~ g, permutations = %1$d)
                        result <- data.frame(visits = nrow(x), taxa = ncol(x), groups = nlevels(g), statistic = test$F[1],
                          r_squared = test$R2[1], p_value = test$`Pr(>F)`[1], permutations = %1$d)""".formatted(test.permutations()));
    }
}
