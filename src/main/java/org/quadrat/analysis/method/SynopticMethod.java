package org.quadrat.analysis.method;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrat.analysis.figure.Label;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.figure.ShadedTable;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.classification.SynopticTable;

final class SynopticMethod implements Method {
    /** Leaves taxa by groups in constancy, and phi for groups of equal size in fidelity. */
    static final String FIDELITY_SCRIPT = """
            constancy <- t(rowsum(+(x > 0), g) / as.vector(table(g)))
            k <- nlevels(g)
            total <- rowSums(constancy)
            fidelity <- (k * constancy - total) / sqrt(total * (k - total) * (k - 1))
            fidelity[!is.finite(fidelity)] <- 0""";

    private static final int DRAWN_TAXA = 48;

    private static final Profile PROFILE = new Profile(
            "synoptic",
            "Synoptic table",
            Topic.CLASSIFICATION,
            "How constant is each taxon in each group?",
            "Each column is a group, and each cell the percent of its visits that hold the taxon. A taxon is diagnostic of the group where its phi is highest, if that reaches the least phi. Diagnostic taxa come first, in a block for each group. Companions follow, from the most frequent.",
            SizeLimit.FIDELITY,
            VisitNeeds.PLANTS_AND_GROUP,
            List.of(GroupBy.required(GroupBy.CLUSTER), Options.MIN_PHI));

    private record Occurrence(String taxon, String group, SynopticTable.Cell cell) {}

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        SynopticTable synoptic = SynopticTable.of(study.matrix(), study.groups(), study.get(Options.MIN_PHI));
        List<String> groups = study.groups().labels();
        ResultTable.Builder<SynopticTable.Row> table = ResultTable.of(synoptic.rows())
                .text("taxon", "Taxon", row -> study.taxonLabel(row.taxon()))
                .text("diagnostic_of", "Diagnostic of", row -> Objects.toString(row.diagnosticOf(), ""))
                .count("frequency", "Visits", SynopticTable.Row::frequency);
        IntStream.range(0, groups.size())
                .forEach(group -> table.number(
                        groups.get(group),
                        heading(study, group),
                        0,
                        row -> 100 * row.cells().get(group).constancy()));

        List<SynopticTable.Row> drawn = leading(synoptic.rows(), row -> Objects.toString(row.diagnosticOf(), ""));
        Palette palette = new Palette(study.groups());
        result.count("groups", "Groups", groups.size())
                .count("diagnostic_taxa", "Diagnostic taxa", (int) synoptic.rows().stream()
                        .filter(row -> row.diagnosticOf() != null)
                        .count())
                .figure(
                        "constancy",
                        "Constancy of the best diagnostic taxa of each group, then of the commonest companions.",
                        new ShadedTable(
                                drawn.stream()
                                        .map(row -> study.taxonLabel(row.taxon()))
                                        .toList(),
                                IntStream.range(0, groups.size())
                                        .mapToObj(group -> new ShadedTable.Heading(
                                                Label.plain(groups.get(group)), palette.ofGroup(group)))
                                        .toList(),
                                drawn.stream()
                                        .map(row -> row.cells().stream()
                                                .map(cell -> 100 * cell.constancy())
                                                .toList())
                                        .toList(),
                                "Constancy (%)",
                                100,
                                palette.legend()))
                .table(table.build("constancy", "Constancy (%)"))
                .table(cells(study, synoptic))
                .script(orderScript(study))
                .script("""
                        result <- data.frame(taxon = colnames(x), diagnostic_of = levels(g)[block],
                          frequency = colSums(x > 0), 100 * constancy, check.names = FALSE)[rows, ]""");
    }

    /** Leaves each taxon's group in block, and the order of the taxa in rows. */
    static String orderScript(Study study) {
        return FIDELITY_SCRIPT + """

                best <- apply(fidelity, 1, max)
                block <- ifelse(best > 0 & best >= %s, max.col(fidelity, "first"), NA_integer_)
                rows <- order(block, -ifelse(is.na(block), colSums(x > 0), best))""".formatted(study.get(Options.MIN_PHI));
    }

    /** The first few rows of each block, as many as a figure has room for. */
    static <T> List<T> leading(List<T> rows, Function<T, String> block) {
        Collection<List<T>> blocks = rows.stream()
                .collect(Collectors.groupingBy(block, LinkedHashMap::new, Collectors.toList()))
                .values();
        return blocks.stream()
                .flatMap(members -> members.stream().limit(Math.max(1, DRAWN_TAXA / blocks.size())))
                .toList();
    }

    private static String heading(Study study, int group) {
        return "%s (n = %d)"
                .formatted(study.groups().labels().get(group), study.groups().size(group));
    }

    private static ResultTable cells(Study study, SynopticTable synoptic) {
        List<Occurrence> present = synoptic.rows().stream()
                .flatMap(row -> IntStream.range(0, row.cells().size())
                        .mapToObj(group -> new Occurrence(
                                row.taxon(),
                                synoptic.columns().get(group).group(),
                                row.cells().get(group))))
                .filter(occurrence -> occurrence.cell().presences() > 0)
                .toList();
        return ResultTable.of(present)
                .text("taxon", "Taxon", it -> study.taxonLabel(it.taxon()))
                .text("group", study.groupBy().label(), Occurrence::group)
                .count("presences", "Presences", it -> it.cell().presences())
                .number(
                        "constancy_percent",
                        "Constancy (%)",
                        0,
                        it -> 100 * it.cell().constancy())
                .text("constancy_class", "Class", it -> it.cell().constancyClass())
                .number("mean_cover", "Mean cover", 1, it -> it.cell().meanCover())
                .number(
                        "median_cover",
                        "Median where present",
                        1,
                        it -> it.cell().medianCover())
                .number("phi", "Phi", 3, it -> it.cell().phi())
                .number("equalised_phi", "Phi, equal groups", 3, it -> it.cell().equalisedPhi())
                .build("cells", "Each taxon in each group");
    }
}
