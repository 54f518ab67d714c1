package org.quadrat.archive.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quadrat.catalog.Counts;

/**
 * What must be known of a matrix before its first row is written.
 *
 * @param taxa the columns, in order of name
 * @param coverTypes the number of visits that use each
 */
public record MatrixOutline(
        int visits,
        int emptyVisits,
        int visitsWithSeveralCoverTypes,
        List<MatrixTaxon> taxa,
        SortedMap<String, Integer> coverTypes) {

    /** What a reader of the matrix should be told. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>(coverTypeNotices());
        if (emptyVisits > 0) {
            notices.add("The matrix has an empty row for %s with no plants under these options."
                    .formatted(count(emptyVisits)));
        }
        return notices;
    }

    public List<String> coverTypeNotices() {
        List<String> notices = new ArrayList<>();
        if (coverTypes.size() > 1) {
            notices.add(
                    "This selection mixes cover types, whose values are not comparable: %s. Choose one cover type, or use presence."
                            .formatted(coverTypes.entrySet().stream()
                                    .map(type -> type.getKey() + " (" + count(type.getValue()) + ")")
                                    .collect(Collectors.joining(", "))));
        }
        if (visitsWithSeveralCoverTypes > 0) {
            notices.add(
                    "Several cover types were recorded on %s. Types are never added together: each visit uses the one under which it has most taxa."
                            .formatted(count(visitsWithSeveralCoverTypes)));
        }
        return notices;
    }

    private static String count(int visits) {
        return Counts.of(visits, "visit");
    }

    /** Builds an outline from the rows as they pass. */
    static final class Tally implements Consumer<MatrixRow> {
        private final Map<String, MatrixTaxon> taxa = new HashMap<>();
        private final SortedMap<String, Integer> coverTypes = new TreeMap<>();
        private int visits;
        private int empty;
        private int several;

        @Override
        public void accept(MatrixRow row) {
            visits++;
            empty += row.cells().isEmpty() ? 1 : 0;
            several += row.severalCoverTypes() ? 1 : 0;
            if (row.coverType() != null) {
                coverTypes.merge(row.coverType(), 1, Integer::sum);
            }
            row.cells().forEach(cell -> taxa.putIfAbsent(cell.taxon().name(), cell.taxon()));
        }

        MatrixOutline outline() {
            return new MatrixOutline(
                    visits,
                    empty,
                    several,
                    List.copyOf(new TreeMap<>(taxa).values()),
                    Collections.unmodifiableSortedMap(coverTypes));
        }
    }
}
