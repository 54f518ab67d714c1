package org.quadrat.tabular;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.quadrat.tabular.value.Formulas;

/**
 * A row whose cells are known by name.
 *
 * @param number as a spreadsheet shows it
 * @param cells those that are not blank, trimmed
 */
public record NamedRow(int number, Map<String, String> cells) {
    /** Goes through a sheet whose first row holds the headings, which are put in lower case. */
    public static void forEach(Sheet sheet, Consumer<NamedRow> action) {
        try (Rows rows = sheet.rows()) {
            Row header = rows.next();
            if (header == null) {
                return;
            }
            List<String> names = header.cells().stream()
                    .map(name -> name.strip().toLowerCase(Locale.ROOT))
                    .toList();
            for (Row row = rows.next(); row != null; row = rows.next()) {
                action.accept(of(names, row));
            }
        }
    }

    /** A cell under no name, or under one that an earlier column has, goes by its column's number. R's row numbers are left out. */
    public static NamedRow of(List<String> names, Row row) {
        Map<String, String> cells = new HashMap<>();
        for (int column = 0; column < row.cells().size(); column++) {
            String name = column < names.size() ? names.get(column) : "";
            if (!row.cell(column).isBlank() && (column > 0 || !name.isEmpty())) {
                cells.put(
                        name.isEmpty() || cells.containsKey(name) ? numbered(column) : name,
                        Formulas.unguard(row.cell(column)).strip());
            }
        }
        return new NamedRow(row.number(), cells);
    }

    /** What to call a column, counted from 0, that has no name of its own. */
    public static String numbered(int column) {
        return "column " + (column + 1);
    }

    /** The first of these cells that is not blank, or an empty text. */
    public String get(String... names) {
        for (String name : names) {
            String value = cells.get(name);
            if (value != null) {
                return value;
            }
        }
        return "";
    }
}
