package org.quadrat.analysis.method;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quadrat.analysis.figure.BarChart;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Cautions;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.classification.IndicatorValue;
import org.quadrat.ecology.classification.SynopticTable;

final class IndicatorMethod implements Method {
    private static final int DRAWN_TAXA = 36;

    private static final Profile PROFILE = new Profile(
            "indicators",
            "Indicator taxa",
            Topic.CLASSIFICATION,
            "Which taxa point to each group?",
            "An indicator value of 1 means that a taxon is in every visit of its group and in no other. Phi uses presence alone, and is above 0 where the taxon favours the group. Each taxon is tested on its own, so about one in twenty reaches p = 0.05 by chance. In a very small group, any rare taxon looks like an indicator.",
            SizeLimit.FIDELITY,
            VisitNeeds.PLANTS_AND_GROUP,
            List.of(GroupBy.required(GroupBy.CLUSTER), Options.PERMUTATIONS, Options.SEED));

    private record Indicator(IndicatorValue value, int group, int frequency, SynopticTable.Cell cell) {}

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        Grouping groups = study.groups();
        List<IndicatorValue> values = IndicatorValue.of(
                study.matrix(), groups, study.permutations(Options.PERMUTATIONS), study.computation());
        Map<String, SynopticTable.Row> rows = SynopticTable.of(study.matrix(), groups, 0).rows().stream()
                .collect(Collectors.toMap(SynopticTable.Row::taxon, row -> row));
        List<Indicator> strongestFirst = values.stream()
                .map(value -> {
                    SynopticTable.Row row = requireNonNull(rows.get(value.taxon()));
                    int group = groups.labels().indexOf(value.group());
                    return new Indicator(
                            value, group, row.frequency(), row.cells().get(group));
                })
                .sorted(Comparator.comparingDouble(
                        indicator -> -indicator.value().value()))
                .toList();

        Palette palette = new Palette(groups);
        int each = Math.max(2, DRAWN_TAXA / groups.groupCount());
        List<BarChart.Bar> bars = palette.distinguished().stream()
                .flatMap(group -> strongestFirst.stream()
                        .filter(indicator -> indicator.group() == group)
                        .limit(each))
                .map(indicator -> new BarChart.Bar(
                        study.taxonLabel(indicator.value().taxon()),
                        indicator.value().value(),
                        palette.ofGroup(indicator.group())))
                .toList();
        Cautions.ofTest(study).forEach(result::caution);
        result.count("groups", "Groups", groups.groupCount())
                .figure(
                        "indicators",
                        "The strongest indicators of each group.",
                        new BarChart("Indicator value", bars, palette.legend()))
                .table(ResultTable.of(strongestFirst)
                        .text(
                                "taxon",
                                "Taxon",
                                it -> study.taxonLabel(it.value().taxon()))
                        .text("group", study.groupBy().label(), it -> it.value().group())
                        .number(
                                "indicator_value",
                                "Indicator value",
                                3,
                                it -> it.value().value())
                        .number("p_value", "p", 4, it -> it.value().pValue())
                        .number("phi", "Phi", 3, it -> it.cell().phi())
                        .number(
                                "equalised_phi",
                                "Phi, equal groups",
                                3,
                                it -> it.cell().equalisedPhi())
                        .number(
                                "constancy_percent",
                                "Constancy (%)",
                                0,
                                it -> 100 * it.cell().constancy())
                        .count("frequency", "Visits in all", Indicator::frequency)
                        .build("taxa", "Taxa by indicator value"))
                .script(RCode.seed(study))
                .script(SynopticMethod.FIDELITY_SCRIPT)
                .script("""
                        found <- labdsv::indval(x, as.integer(g), numitr = %d)
                        own <- cbind(seq_len(ncol(x)), found$maxcls)
                        phi <- suppressWarnings(cor(x > 0, model.matrix(~ g - 1)))
                        result <- data.frame(taxon = colnames(x), group = levels(g)[found$maxcls],
                          indicator_value = found$indcls, p_value = found$pval,
                          phi = ifelse(is.na(phi[own]), 0, phi[own]), equalised_phi = fidelity[own],
                          constancy_percent = 100 * constancy[own], frequency = colSums(x > 0))
                        result <- result[order(-result$indicator_value), ]""".formatted(study.get(Options.PERMUTATIONS) + 1));
    }
}
