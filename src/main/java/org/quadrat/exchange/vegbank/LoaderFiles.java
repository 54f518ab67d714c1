package org.quadrat.exchange.vegbank;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.tabular.output.CsvOutput;
import org.quadrat.tabular.output.ZipOutput;

/**
 * Takes rows of all tables in one pass, and lets none through that breaks a rule. Cover streams straight into the zip,
 * while the other tables wait on disk.
 */
final class LoaderFiles implements AutoCloseable {
    private final ScratchFolder scratch = new ScratchFolder();
    private final LoaderRules rules = new LoaderRules();
    private final Map<LoaderTable, CsvOutput> waiting = new EnumMap<>(LoaderTable.class);
    private final Set<String> leftOut = new HashSet<>();
    private @Nullable CsvOutput cover;

    /** Drops a column that no row will fill. */
    void leaveOut(String field) {
        leftOut.add(field);
    }

    void writeTo(ZipOutput zip, Runnable rows) {
        LoaderTable streamed = LoaderTable.STRATA_COVER_DATA;
        zip.csv(streamed.fileName(), streamed.fields(), csv -> {
            cover = csv;
            rows.run();
        });
        waiting.forEach((table, csv) -> {
            csv.flush();
            zip.copy(table.fileName(), scratch.file(table.fileName()));
        });
    }

    /** A table that gets no row gets no file. */
    void add(LoaderTable table, Map<String, ?> row) {
        List<String> faults = rules.check(table, row);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("VegBank would refuse this row: " + faults);
        }
        List<@Nullable Object> cells = new ArrayList<>();
        columnsOf(table).forEach(field -> cells.add(row.get(field)));
        (table == LoaderTable.STRATA_COVER_DATA ? requireNonNull(cover) : waiting.computeIfAbsent(table, this::begin))
                .row(cells);
    }

    void endObservation() {
        rules.forgetObservations();
    }

    @Override
    public void close() {
        try {
            waiting.values().forEach(CsvOutput::close);
        } finally {
            scratch.close();
        }
    }

    private CsvOutput begin(LoaderTable table) {
        CsvOutput csv = new CsvOutput(Uncheck.get(() -> Files.newOutputStream(scratch.file(table.fileName()))));
        csv.row(columnsOf(table));
        return csv;
    }

    private List<String> columnsOf(LoaderTable table) {
        return table.fields().stream().filter(field -> !leftOut.contains(field)).toList();
    }
}
