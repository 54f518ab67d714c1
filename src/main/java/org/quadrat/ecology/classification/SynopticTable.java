package org.quadrat.ecology.classification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.SparseRows;

/**
 * Taxa by groups. The diagnostic taxa come first, in a block for each group and by falling fidelity. The companions
 * follow by falling frequency.
 */
public record SynopticTable(List<Column> columns, List<Row> rows) {

    public record Column(String group, int visits) {}

    /** A taxon, with a cell for each column. A companion is diagnostic of no group. */
    public record Row(String taxon, @Nullable String diagnosticOf, int frequency, List<Cell> cells) {}

    /** Mean cover counts the absences, and median cover does not. Equalised phi gives all groups the same size. */
    public record Cell(
            int presences, double constancy, double meanCover, double medianCover, double phi, double equalisedPhi) {
        private static final List<String> CLASSES = List.of("", "I", "II", "III", "IV", "V");

        /** I for up to a fifth of the visits, V for more than four fifths, and empty for none. */
        public String constancyClass() {
            return CLASSES.get((int) Math.ceil(constancy * (CLASSES.size() - 1)));
        }
    }

    private record Placed(Row row, int block, double strength) {}

    /** A taxon is diagnostic of the group where its equalised phi is highest, if that is positive and reaches the minimum. */
    public static SynopticTable of(CommunityMatrix matrix, Grouping groups, double minimumPhi) {
        GroupOccurrence.check(matrix, groups);
        return new SynopticTable(
                IntStream.range(0, groups.groupCount())
                        .mapToObj(group -> new Column(groups.labels().get(group), groups.size(group)))
                        .toList(),
                IntStream.range(0, matrix.taxonCount())
                        .mapToObj(taxon -> place(matrix, taxon, groups, minimumPhi))
                        .sorted(Comparator.comparingInt(Placed::block)
                                .thenComparingDouble(placed -> -placed.strength()))
                        .map(Placed::row)
                        .toList());
    }

    private static Placed place(CommunityMatrix matrix, int taxon, Grouping groups, double minimumPhi) {
        SparseRows byTaxon = matrix.byTaxon();
        GroupOccurrence occurrence = new GroupOccurrence(byTaxon, taxon, groups);
        double[] fidelities = occurrence.equalisedPhi();
        List<Cell> cells = new ArrayList<>();
        int best = 0;
        for (int group = 0; group < fidelities.length; group++) {
            cells.add(new Cell(
                    occurrence.presences(group),
                    occurrence.constancy(group),
                    occurrence.meanCover(group),
                    medianCover(byTaxon, taxon, groups, group),
                    occurrence.phi(group),
                    fidelities[group]));
            best = fidelities[group] > fidelities[best] ? group : best;
        }
        boolean diagnostic = fidelities[best] > 0 && fidelities[best] >= minimumPhi;
        Row row = new Row(
                matrix.taxa().get(taxon),
                diagnostic ? groups.labels().get(best) : null,
                byTaxon.count(taxon),
                List.copyOf(cells));
        return diagnostic
                ? new Placed(row, best, fidelities[best])
                : new Placed(row, groups.groupCount(), row.frequency());
    }

    private static double medianCover(SparseRows byTaxon, int taxon, Grouping groups, int group) {
        double[] covers = IntStream.range(byTaxon.start(taxon), byTaxon.end(taxon))
                .filter(cell -> groups.groupOf(byTaxon.column(cell)) == group)
                .mapToDouble(byTaxon::value)
                .sorted()
                .toArray();
        return covers.length == 0 ? 0 : (covers[(covers.length - 1) / 2] + covers[covers.length / 2]) / 2;
    }
}
