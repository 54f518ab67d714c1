package org.quadrat.ecology;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Collects (visit, taxon, value) triples in any order. Visits keep the order of their first mention, taxa are sorted by
 * name, and the values of one cell are summed.
 */
public final class CommunityMatrixBuilder {
    private final Map<String, Integer> visits = new LinkedHashMap<>();
    private final Map<String, Integer> taxa = new HashMap<>();
    private final IntArrayList tripleVisits = new IntArrayList();
    private final IntArrayList tripleTaxa = new IntArrayList();
    private final DoubleArrayList tripleValues = new DoubleArrayList();

    CommunityMatrixBuilder() {}

    /** Gives the visit its row, even if no taxon follows. */
    public CommunityMatrixBuilder visit(String visit) {
        place(visits, visit);
        return this;
    }

    /** A value of zero is an absence: it gives the visit a row, but does not give the taxon a column. */
    public CommunityMatrixBuilder add(String visit, String taxon, double value) {
        if (value < 0 || !Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "%s in %s has the value %s, but must have a number of zero or more".formatted(taxon, visit, value));
        }
        int row = place(visits, visit);
        if (value > 0) {
            tripleVisits.add(row);
            tripleTaxa.add(place(taxa, taxon));
            tripleValues.add(value);
        }
        return this;
    }

    public CommunityMatrix build() {
        List<String> names = taxa.keySet().stream().sorted().toList();
        int[] byName = names.stream().mapToInt(name -> place(taxa, name)).toArray();
        // Transposing is a counting sort, so doing it twice orders the triples by visit and then by taxon.
        SparseRows triplesByTaxon = tripleRows().transposed().rows(byName);
        int[] starts = new int[names.size() + 1];
        int[] rows = new int[tripleValues.size()];
        double[] values = new double[rows.length];
        for (int taxon = 0; taxon < names.size(); taxon++) {
            starts[taxon + 1] = triplesByTaxon.end(taxon);
            for (int cell = triplesByTaxon.start(taxon); cell < triplesByTaxon.end(taxon); cell++) {
                rows[cell] = tripleVisits.get(triplesByTaxon.column(cell));
                values[cell] = triplesByTaxon.value(cell);
            }
        }
        SparseRows withRepeats = new SparseRows(visits.size(), starts, rows, values).transposed();
        return new CommunityMatrix(List.copyOf(visits.keySet()), names, summed(withRepeats));
    }

    /** A row for each triple, whose only cell is in its taxon's column. */
    private SparseRows tripleRows() {
        int[] starts = IntStream.rangeClosed(0, tripleValues.size()).toArray();
        return new SparseRows(taxa.size(), starts, tripleTaxa.toArray(), tripleValues.toArray());
    }

    private static SparseRows summed(SparseRows withRepeats) {
        int[] starts = new int[withRepeats.rowCount() + 1];
        int[] columns = new int[withRepeats.cellCount()];
        double[] values = new double[columns.length];
        int last = -1;
        for (int row = 0; row < withRepeats.rowCount(); row++) {
            for (int cell = withRepeats.start(row); cell < withRepeats.end(row); cell++) {
                if (cell == withRepeats.start(row) || withRepeats.column(cell) != columns[last]) {
                    columns[++last] = withRepeats.column(cell);
                }
                values[last] += withRepeats.value(cell);
            }
            starts[row + 1] = last + 1;
        }
        return new SparseRows(withRepeats.columnCount(), starts, columns, values);
    }

    private static int place(Map<String, Integer> places, String label) {
        return places.computeIfAbsent(label, unseen -> places.size());
    }
}
