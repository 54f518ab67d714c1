package org.quadrat.exchange.intake;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.output.CsvOutput;

/** Rows of one table that wait on disk. It remembers which fields any of them fills. */
final class RowFile implements Closeable {
    private final Table table;
    private final List<String> names;
    private final Path file;
    private final CsvWriter writer;
    private final Set<String> filled = new HashSet<>();
    private boolean closed;

    /** @param notes further values to carry with each row */
    RowFile(Table table, Path file, String... notes) {
        this.table = table;
        this.names = Stream.concat(table.fields().stream().map(Field::name), Stream.of(notes))
                .toList();
        this.file = file;
        this.writer = Uncheck.get(() -> CsvWriter.builder().build(file));
    }

    /** Takes the values of the table's fields and the notes, and passes over any others. */
    void add(Map<String, String> row) {
        List<String> cells = new ArrayList<>();
        for (String name : names) {
            String cell = row.getOrDefault(name, "");
            cells.add(cell);
            if (!cell.isEmpty()) {
                filled.add(name);
            }
        }
        writer.writeRecord(cells);
    }

    /** Ends the writing. */
    void forEach(Consumer<Map<String, String>> action) throws IOException {
        close();
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(file)) {
            for (CsvRecord record : rows) {
                Map<String, String> row = new HashMap<>();
                for (int index = 0; index < names.size(); index++) {
                    row.put(names.get(index), record.getField(index));
                }
                action.accept(row);
            }
        }
    }

    long bytes() throws IOException {
        writer.flush();
        return Files.size(file);
    }

    /** Leaves out the columns that are empty throughout, so that the contributor is asked for one value for each. */
    void writeTo(Path folder) throws IOException {
        List<Field> fields = table.fields().stream()
                .filter(field -> filled.contains(field.name()))
                .toList();
        try (CsvOutput csv = new CsvOutput(Files.newOutputStream(folder.resolve(table.tableName() + ".csv")))) {
            csv.row(fields.stream().map(Field::name).toList());
            forEach(row -> csv.row(fields.stream()
                    .map(field -> typed(field, row.getOrDefault(field.name(), "")))
                    .toList()));
        }
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            writer.close();
        }
    }

    private static Object typed(Field field, String cell) {
        return field.type().isNumeric()
                ? Parameters.number(cell).<Object>map(number -> number).orElse(cell)
                : cell;
    }
}
