package org.quadrat.analysis.method;

import java.util.List;
import java.util.Objects;
import org.quadrat.analysis.figure.Label;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.figure.ShadedTable;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.classification.VegetationTable;

final class VegetationTableMethod implements Method {
    private static final int DRAWN_VISITS = 120;

    private static final Profile PROFILE = new Profile(
            "vegetation-table",
            "Vegetation table",
            Topic.CLASSIFICATION,
            "What do the plots look like, sorted side by side?",
            "Visits stand by group, and taxa in the order of the synoptic table. A good classification shows as blocks down the diagonal, with the companions running across beneath. A visit that lacks its group's block may belong elsewhere.",
            SizeLimit.FIDELITY,
            VisitNeeds.PLANTS_AND_GROUP,
            List.of(GroupBy.required(GroupBy.CLUSTER), Options.MIN_PHI));

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        CommunityMatrix matrix = study.matrix();
        VegetationTable sorted = VegetationTable.of(matrix, study.groups(), study.get(Options.MIN_PHI));
        ResultTable.Builder<VegetationTable.Row> table = ResultTable.of(sorted.rows())
                .text("taxon", "Taxon", row -> study.taxonLabel(row.taxon()))
                .text("diagnostic_of", "Diagnostic of", row -> Objects.toString(row.diagnosticOf(), ""));
        sorted.columns()
                .forEach(column -> table.number(
                        column.visit(), column.visit(), 1, row -> matrix.value(column.index(), row.index())));

        List<VegetationTable.Row> rows =
                SynopticMethod.leading(sorted.rows(), row -> Objects.toString(row.diagnosticOf(), ""));
        List<VegetationTable.Column> columns =
                study.sample(DRAWN_VISITS).stream().map(sorted.columns()::get).toList();
        List<List<Double>> cells = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> matrix.value(column.index(), row.index()))
                        .toList())
                .toList();
        Palette palette = new Palette(study.groups());
        result.count("groups", "Groups", study.groups().groupCount())
                .figure(
                        "table",
                        "The best diagnostic taxa of each group and the commonest companions, with a column for each visit."
                                + study.sampleNote(DRAWN_VISITS),
                        new ShadedTable(
                                rows.stream()
                                        .map(row -> study.taxonLabel(row.taxon()))
                                        .toList(),
                                columns.stream()
                                        .map(column -> new ShadedTable.Heading(
                                                Label.visit(column.visit()), palette.ofVisit(column.index())))
                                        .toList(),
                                cells,
                                "Cover",
                                ShadedTable.highestOf(cells),
                                palette.legend()))
                .table(table.build("table", "Sorted table"))
                .table(ResultTable.of(sorted.columns())
                        .text("site_visit_code", "Visit", column -> Label.visit(column.visit()))
                        .text("group", study.groupBy().label(), VegetationTable.Column::group)
                        .build("visits", "Visits in the table's order"))
                .script(SynopticMethod.orderScript(study))
                .script("""
                        columns <- order(g, as.matrix(x) %*% order(rows) / rowSums(x))
                        result <- data.frame(taxon = colnames(x), diagnostic_of = levels(g)[block],
                          t(x[columns, , drop = FALSE]), check.names = FALSE)[rows, ]""");
    }
}
