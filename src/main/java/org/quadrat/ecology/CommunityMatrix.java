package org.quadrat.ecology;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Visits by taxa, holding only the presences. Immutable. Visits and taxa are addressed by their place in the labels. */
public final class CommunityMatrix {
    private final List<String> visits;
    private final List<String> taxa;
    private final SparseRows byVisit;
    private final SparseRows byTaxon;

    CommunityMatrix(List<String> visits, List<String> taxa, SparseRows byVisit) {
        this.visits = List.copyOf(visits);
        this.taxa = List.copyOf(taxa);
        this.byVisit = byVisit;
        this.byTaxon = byVisit.transposed();
    }

    public static CommunityMatrixBuilder builder() {
        return new CommunityMatrixBuilder();
    }

    public List<String> visits() {
        return visits;
    }

    public List<String> taxa() {
        return taxa;
    }

    public int visitCount() {
        return visits.size();
    }

    public int taxonCount() {
        return taxa.size();
    }

    /** A row for each visit, a column for each taxon. */
    public SparseRows byVisit() {
        return byVisit;
    }

    /** A row for each taxon, a column for each visit. */
    public SparseRows byTaxon() {
        return byTaxon;
    }

    public double value(int visit, int taxon) {
        return byVisit.get(visit, taxon);
    }

    /** The share of cells that are not zero. */
    public double fill() {
        return byVisit.cellCount() == 0 ? 0 : byVisit.cellCount() / ((double) visitCount() * taxonCount());
    }

    public List<String> emptyVisits() {
        return IntStream.range(0, visitCount())
                .filter(visit -> byVisit.count(visit) == 0)
                .mapToObj(visits::get)
                .toList();
    }

    public CommunityMatrix withoutEmptyVisits() {
        return select(IntStream.range(0, visitCount())
                .filter(visit -> byVisit.count(visit) > 0)
                .toArray());
    }

    /** The given visits in the given order, with only the taxa that occur in them. */
    public CommunityMatrix select(int[] chosenVisits) {
        SparseRows columns = byVisit.rows(chosenVisits).transposed();
        int[] present = IntStream.range(0, taxonCount())
                .filter(taxon -> columns.count(taxon) > 0)
                .toArray();
        return new CommunityMatrix(
                Arrays.stream(chosenVisits).mapToObj(visits::get).toList(),
                Arrays.stream(present).mapToObj(taxa::get).toList(),
                columns.rows(present).transposed());
    }

    /** The same visits and taxa, with a new value for each presence from its visit, taxon and value. */
    public CommunityMatrix map(SparseRows.CellFunction function) {
        return new CommunityMatrix(visits, taxa, byVisit.map(function));
    }
}
