package org.quadrat.submission.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadrat.submission.reading.CrossTable.Orientation;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.value.Cells;

/** Recognises a wide table of cover. It is only ever offered: the contributor confirms it. */
final class CrossTables {
    private static final int FEWEST_COVER_COLUMNS = 2;

    /** Leaves room for a column of remarks or dates among the species. */
    private static final double SHARE_OF_COVER_CELLS = 0.75;

    private static final Pattern COVER = Pattern.compile(
            "[<>]? ?(?:100|\\d{0,2})(?:[.,]\\d+)? ?%?|-999|[r+tx-]|\\d[abm]|tr|trace|NA", Pattern.CASE_INSENSITIVE);

    private CrossTables() {}

    /** @param plain the layout that reads the sheet as a long table */
    static Optional<Layout> offer(Preview preview, HeadingFit fit, Layout plain) {
        String subject = CrossTable.subjectOf(fit.table()).orElse(null);
        boolean visits = fit.has("site_visit_code");
        if (subject == null || fit.has("cover_percent") || (visits && fit.has(subject))) {
            return Optional.empty();
        }
        boolean labelled = visits || fit.has(subject);
        List<Row> body = preview.body();
        List<Integer> open = IntStream.range(0, preview.headings().size())
                .filter(column -> !fit.columns().containsKey(column))
                .filter(column -> !preview.heading(column).isEmpty()
                        || body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
        List<Integer> covers = open.stream()
                .skip(labelled ? 0 : 1)
                .filter(column -> !preview.heading(column).isEmpty())
                .toList();
        if (covers.size() < FEWEST_COVER_COLUMNS || !holdCover(covers, body)) {
            return Optional.empty();
        }
        // Codes of visits have digits, and names of plants have none.
        long coded = covers.stream()
                .filter(column -> preview.heading(column).chars().anyMatch(Character::isDigit))
                .count();
        boolean visitsInRows = labelled ? visits : coded * 2 <= covers.size();
        Layout layout = labelled ? plain : plain.withColumn(open.get(0), visitsInRows ? "site_visit_code" : subject);
        if (labelled && open.get(0) == 0 && preview.heading(0).isEmpty()) {
            layout = layout.withColumn(0, Layout.IGNORED);
        }
        for (int column : covers) {
            if (TotalLines.isLabel(preview.heading(column))) {
                layout = layout.withColumn(column, Layout.IGNORED);
            }
        }
        return Optional.of(layout.withCrossTable(
                new CrossTable(visitsInRows ? Orientation.VISITS_BY_SPECIES : Orientation.SPECIES_BY_VISITS, null)));
    }

    private static boolean holdCover(List<Integer> columns, List<Row> body) {
        List<String> cells = body.stream()
                .flatMap(row -> columns.stream().map(row::cell))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long covers = cells.stream()
                .filter(cell -> COVER.matcher(Cells.trim(cell)).matches())
                .count();
        return covers > 0 && covers >= cells.size() * SHARE_OF_COVER_CELLS;
    }
}
