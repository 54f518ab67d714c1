package org.quadrat.submission.proposal;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.NamedField;
import org.quadrat.submission.reading.Preview;
import org.quadrat.submission.recipe.PlotKeys;
import org.quadrat.tabular.value.Cells;

/** Tells a sheet that is one of the archive's tables, as from a template or a download, from a crew's own. */
final class TableSheets {
    /** A sheet does not have this many of a table's required fields by chance. */
    private static final int MANY_FIELDS = 3;

    private TableSheets() {}

    static boolean isTable(Layout detected, Preview preview) {
        Table table = detected.table();
        if (table == null) {
            return false;
        }
        if (detected.crossTable() != null) {
            return !table.holdsTaxa();
        }
        List<Field> needed = NamedField.neededBy(table);
        boolean whole = needed.stream().allMatch(field -> detected.columns().containsValue(field.name()));
        if (whole
                && (needed.size() >= MANY_FIELDS
                        || otherColumns(detected, preview).isEmpty()
                        || (table.isObservation() && holdsVisitCodes(detected, preview)))) {
            return true;
        }
        boolean linked = preview.headings().stream()
                .flatMap(heading -> NamedField.in(table, heading).stream())
                .anyMatch(named -> named.byOwnName()
                        && (named.field().name().equals(table.codeField())
                                || (table == Table.SITE_VISIT
                                        && named.field().name().equals("site_code"))));
        // A code under a heading that does not say so is one that the organization has taught us.
        boolean taught = detected.columns().entrySet().stream()
                .anyMatch(column -> column.getValue().equals(table.codeField())
                        && NamedField.in(table, preview.heading(column.getKey()))
                                .isEmpty());
        return (linked || taught) && !reachesFurther(table, detected, preview);
    }

    /** Under a heading such as Visit, the archive's codes end in a date, where a crew's keys seldom do. */
    private static boolean holdsVisitCodes(Layout detected, Preview preview) {
        return detected.columnsFor("site_visit_code").stream()
                .anyMatch(column -> preview.body().stream()
                        .anyMatch(row ->
                                PlotKeys.dated(Cells.trim(row.cell(column))).isPresent()));
    }

    /** The headings that mean nothing in its table. */
    static List<String> otherColumns(Layout layout, Preview preview) {
        return IntStream.range(0, preview.headings().size())
                .filter(column -> !layout.columns().containsKey(column))
                .mapToObj(preview::heading)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    /** Whether it also has what makes another table: positions, dates or plants. Or lacks the cover of its plants. */
    private static boolean reachesFurther(Table table, Layout detected, Preview preview) {
        List<SampledColumn> others = IntStream.range(0, preview.headings().size())
                .filter(column ->
                        detected.columns().getOrDefault(column, Layout.IGNORED).equals(Layout.IGNORED))
                .mapToObj(column -> new SampledColumn(
                        column,
                        preview.heading(column),
                        preview.body().stream()
                                .map(row -> Cells.trim(row.cell(column)))
                                .toList()))
                .toList();
        return switch (table) {
            case PROJECT -> others.stream().anyMatch(Word.LATITUDE::is);
            case SITE -> others.stream().anyMatch(column -> column.holdsDates() || namesPlants(column));
            case SITE_VISIT -> others.stream().anyMatch(column -> Word.LATITUDE.is(column) || namesPlants(column));
            case VEGETATION_COVER ->
                !others.isEmpty()
                        && (!detected.columns().containsValue("cover_percent")
                                || !detected.columns().containsValue("name_original")
                                || others.stream()
                                        .anyMatch(column -> Word.any(column, Word.LAYER, Word.SUBPLOT, Word.LATITUDE)));
            default -> false;
        };
    }

    private static boolean namesPlants(SampledColumn column) {
        return Word.SPECIES.is(column)
                || NamedField.in(Table.VEGETATION_COVER, column.heading())
                        .filter(it -> it.field().name().equals("name_original"))
                        .isPresent();
    }
}
