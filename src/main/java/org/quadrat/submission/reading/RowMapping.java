package org.quadrat.submission.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.reading.CrossTable.Zero;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.value.Cells;
import org.quadrat.tabular.value.Formulas;
import org.quadrat.tabular.value.Numbers;
import org.quadrat.tabular.value.Parsed;

/** Turns a sheet's rows into a table's, as a layout says. Names that the table lacks are passed over. */
final class RowMapping {
    private static final int NONE = -1;
    private static final Set<String> BLANKS = Set.of("", "NA", "NULL", "-", ".");

    private final Table table;
    private final Layout layout;
    private final int[] columnOfField;
    private final String[] fixed;
    private final int headingField;

    RowMapping(Table table, Layout layout) {
        this.table = table;
        this.layout = layout;
        columnOfField = new int[table.fields().size()];
        Arrays.fill(columnOfField, NONE);
        layout.columns().forEach((column, name) -> {
            if (column >= 0 && table.has(name) && columnOfField[table.indexOf(name)] == NONE) {
                columnOfField[table.indexOf(name)] = column;
            }
        });
        fixed = table.fields().stream()
                .map(field -> layout.fixedValues().getOrDefault(field.name(), ""))
                .toArray(String[]::new);
        headingField = Optional.ofNullable(layout.crossTable())
                .flatMap(cross -> cross.headingField(table))
                .map(table::indexOf)
                .orElse(NONE);
    }

    boolean isCrossed() {
        return headingField != NONE;
    }

    boolean provides(Field field) {
        if (!table.has(field.name())) {
            return false;
        }
        int index = table.indexOf(field.name());
        return columnOfField[index] != NONE
                || !fixed[index].isEmpty()
                || index == headingField
                || (isCrossed() && field.name().equals("cover_percent"));
    }

    /** Gives one row; none for totals or if only ignored columns are filled; many if the sheet is a cross table. */
    void map(Row row, List<String> headings, Consumer<DraftRow> action) {
        if (TotalLines.isRow(row)) {
            return;
        }
        String[] cells = fixed.clone();
        boolean filled = false;
        for (int field = 0; field < cells.length; field++) {
            if (columnOfField[field] != NONE) {
                cells[field] = Formulas.unguard(row.cell(columnOfField[field]));
                filled |= !cells[field].isEmpty();
            }
        }
        if (isCrossed()) {
            unfold(row, headings, cells, action);
        } else if (filled) {
            action.accept(new DraftRow(row.number(), Arrays.asList(cells)));
        }
    }

    private void unfold(Row row, List<String> headings, String[] shared, Consumer<DraftRow> action) {
        int coverField = table.indexOf("cover_percent");
        for (int column = 0; column < Math.min(headings.size(), row.cells().size()); column++) {
            boolean holdsCover =
                    !headings.get(column).isEmpty() && !layout.columns().containsKey(column);
            String cover = holdsCover ? cover(Formulas.unguard(row.cell(column))) : null;
            if (cover != null) {
                String[] cells = shared.clone();
                cells[headingField] = headings.get(column);
                cells[coverField] = cover;
                action.accept(new DraftRow(row.number(), Arrays.asList(cells)));
            }
        }
    }

    /** Only vegetation cover marks absence apart from 0. */
    private @Nullable String cover(String cell) {
        if (BLANKS.contains(Cells.trim(cell))) {
            return null;
        }
        if (!(Numbers.parse(cell, null) instanceof Parsed.Value<BigDecimal> number)
                || number.value().signum() != 0) {
            return cell;
        }
        Zero zero = requireNonNull(layout.crossTable()).zero();
        if (zero == Zero.NO_ROW) {
            return null;
        }
        return zero == Zero.ABSENT && table == Table.VEGETATION_COVER ? Field.SENTINEL.toPlainString() : "0";
    }
}
