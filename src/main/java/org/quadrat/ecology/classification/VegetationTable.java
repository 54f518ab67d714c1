package org.quadrat.ecology.classification;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.distance.Transformation;

/**
 * The order of a sorted table: visits by group, and taxa as in the {@link SynopticTable}. A cell's value is
 * {@code matrix.value(column.index(), row.index())}, so the table is never held in full.
 */
public record VegetationTable(List<Column> columns, List<Row> rows) {

    public record Column(int index, String visit, String group) {}

    public record Row(int index, String taxon, @Nullable String diagnosticOf, int frequency) {}

    /** Within its group, a visit stands by the mean row of its taxa weighted by cover, which draws out the diagonal. */
    public static VegetationTable of(CommunityMatrix matrix, Grouping groups, double minimumPhi) {
        List<Row> rows = SynopticTable.of(matrix, groups, minimumPhi).rows().stream()
                .map(row -> new Row(
                        Collections.binarySearch(matrix.taxa(), row.taxon()),
                        row.taxon(),
                        row.diagnosticOf(),
                        row.frequency()))
                .toList();
        double[] places = new double[rows.size()];
        for (int place = 0; place < places.length; place++) {
            places[rows.get(place).index()] = place;
        }
        double[] centres = Transformation.TOTAL.apply(matrix).byVisit().times(places);
        List<Column> columns = IntStream.range(0, matrix.visitCount())
                .boxed()
                .sorted(Comparator.comparingInt(groups::groupOf).thenComparingDouble(visit -> centres[visit]))
                .map(visit -> new Column(
                        visit, matrix.visits().get(visit), groups.labels().get(groups.groupOf(visit))))
                .toList();
        return new VegetationTable(columns, rows);
    }
}
