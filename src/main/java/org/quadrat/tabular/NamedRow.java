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

    public static NamedRow of(List<String> names, Row row) {
        Map<String, String> cells = new HashMap<>();
        for (int column = 0; column < names.size(); column++) {
            if (!row.cell(column).isBlank()) {
                cells.put(names.get(column), Formulas.unguard(row.cell(column)).strip());
            }
        }
        return new NamedRow(row.number(), cells);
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
