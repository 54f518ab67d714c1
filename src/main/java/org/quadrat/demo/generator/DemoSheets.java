package org.quadrat.demo.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.output.CsvOutput;

/** A dataset's rows, written as one CSV file for each table that has any. */
final class DemoSheets {
    private final Map<Table, List<Line>> lines = new EnumMap<>(Table.class);

    Line add(Table table) {
        Line line = new Line(table);
        lines.computeIfAbsent(table, unused -> new ArrayList<>()).add(line);
        return line;
    }

    void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<Table, List<Line>> sheet : lines.entrySet()) {
            Table table = sheet.getKey();
            try (CsvOutput csv = new CsvOutput(Files.newOutputStream(folder.resolve(table.tableName() + ".csv")))) {
                csv.row(table.fields().stream().map(Field::name).toList());
                sheet.getValue().forEach(line -> csv.row(line.cells));
            }
        }
    }

    static final class Line {
        private final Table table;
        private final List<@Nullable Object> cells;

        private Line(Table table) {
            this.table = table;
            this.cells = new ArrayList<>(Collections.nCopies(table.fields().size(), null));
        }

        Line set(String field, @Nullable Object value) {
            cells.set(table.indexOf(field), value);
            return this;
        }
    }
}
