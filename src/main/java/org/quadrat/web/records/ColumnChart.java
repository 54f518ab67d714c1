package org.quadrat.web.records;

import java.util.ArrayList;
import java.util.List;
import org.quadrat.archive.listing.VisitCount;

/** Visits by class as columns. Across the chart lengths are percentages, so that its text keeps its size. */
public record ColumnChart(List<Column> columns, long tallest, boolean crowded) {
    private static final int PLOT_HEIGHT = 110;
    private static final int MOST_LABELS = 8;
    private static final double COLUMN_SHARE = 0.8;

    /** @param labelled whether there is room for its label */
    public record Column(VisitCount tally, double left, double width, double middle, long height, boolean labelled) {
        public long top() {
            return PLOT_HEIGHT - height;
        }
    }

    static ColumnChart of(List<VisitCount> tallies) {
        long tallest = tallies.stream().mapToLong(VisitCount::visits).max().orElse(0);
        double slot = 100.0 / tallies.size();
        int labelEvery = (tallies.size() + MOST_LABELS - 1) / MOST_LABELS;
        List<Column> columns = new ArrayList<>();
        for (VisitCount tally : tallies) {
            double middle = slot * (columns.size() + 0.5);
            columns.add(new Column(
                    tally,
                    middle - slot * COLUMN_SHARE / 2,
                    slot * COLUMN_SHARE,
                    middle,
                    (long) Math.ceil((double) PLOT_HEIGHT * tally.visits() / Math.max(1, tallest)),
                    columns.size() % labelEvery == labelEvery / 2));
        }
        return new ColumnChart(columns, tallest, labelEvery > 1);
    }
}
