package org.quadrat.exchange.matrix;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.carrotsearch.hppc.IntArrayList;
import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.quadrat.archive.matrix.Matrices;
import org.quadrat.archive.matrix.MatrixCell;
import org.quadrat.archive.matrix.MatrixParameters;
import org.quadrat.archive.matrix.VisitColumns;
import org.quadrat.archive.selection.Selections;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportLimits;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.tabular.output.CsvOutput;
import org.quadrat.tabular.output.ZipOutput;
import org.quadrat.tabular.value.Formulas;
import org.quadrat.text.Ascii;

/** JUICE's table and header files: commas, CRLF and no quoting. */
@Singleton
class JuiceZip extends MatrixExport {
    private static final Map<String, String> RENAMED = Map.of("longitude_dd", "deg_lon", "latitude_dd", "deg_lat");

    /** A taxon's presences: the number of each plot, and what its cell holds. */
    private record Line(IntArrayList plots, List<String> cells) {}

    private final Provenances provenances;
    private final Selections selections;
    private final ExportLimits limits;

    JuiceZip(
            MatrixParameters parameters,
            Matrices matrices,
            Provenances provenances,
            Selections selections,
            ExportLimits limits) {
        super(parameters, matrices);
        this.provenances = provenances;
        this.selections = selections;
        this.limits = limits;
    }

    @Override
    public ExportFile file() {
        return ExportFile.JUICE_ZIP;
    }

    @Override
    public void check(ExportRequest request) {
        super.check(request);
        file().requireAtMost(
                        limits.juiceVisits(),
                        selections.count(request.selection()).visits());
    }

    @Override
    public void write(ExportRequest request, OutputStream out) {
        SelectedMatrix matrix = matrixOf(request);
        Provenance provenance = provenances.of(request);
        ZipOutput.write(out, zip -> {
            matrix.readme(file(), provenance)
                    .section(
                            "Loading it",
                            List.of(
                                    "Import quadrat_table.txt as a spreadsheet file with commas, then quadrat_header.txt as its header data.",
                                    "Relevé numbers belong to this export alone. The header's site_visit_code is the lasting identifier."))
                    .couldNotHold(
                            "Commas, which are written as semicolons, and accents.",
                            "Original names, confirmed absences, the other cover and structure tables, and soil horizons.")
                    .addTo(zip);
            zip.add("quadrat_header.txt", file -> header(matrix, file));
            zip.add("quadrat_table.txt", file -> table(matrix, provenance.title(), file));
        });
    }

    private static void header(SelectedMatrix matrix, OutputStream out) {
        Stream<String> names =
                VisitColumns.ALL.stream().map(column -> RENAMED.getOrDefault(column.name(), column.name()));
        line(out, Stream.concat(Stream.of("Table number", "Releve number", "site_visit_code", "cover_type"), names));
        AtomicInteger plots = new AtomicInteger();
        matrix.forEachRow(row -> {
            int number = plots.incrementAndGet();
            Stream<?> opening = Stream.of(number, number, row.visit().code(), Objects.toString(row.coverType(), ""));
            line(out, Stream.concat(opening, row.visit().values().stream()).map(CsvOutput::guarded));
        });
    }

    private static void table(SelectedMatrix matrix, String title, OutputStream out) {
        Map<String, Line> lines = new LinkedHashMap<>();
        matrix.outline()
                .taxa()
                .forEach(taxon -> lines.put(taxon.name(), new Line(new IntArrayList(), new ArrayList<>())));
        Map<String, String> written = new HashMap<>();
        AtomicInteger plots = new AtomicInteger();
        matrix.forEachRow(row -> {
            int number = plots.incrementAndGet();
            for (MatrixCell cell : row.cells()) {
                Line line = requireNonNull(lines.get(cell.taxon().name()));
                line.plots().add(number);
                line.cells().add(written.computeIfAbsent(cell.written(), shared -> shared));
            }
        });
        line(out, Stream.of(Formulas.guard(title)));
        line(out, Stream.of("Number of releves: " + plots));
        line(out, Stream.empty());
        line(
                out,
                Stream.concat(
                        Stream.of(""), IntStream.rangeClosed(1, plots.get()).mapToObj(String::valueOf)));
        lines.forEach((name, line) -> {
            String[] cells = new String[plots.get() + 1];
            Arrays.fill(cells, "");
            cells[0] = Formulas.guard(name);
            for (int index = 0; index < line.cells().size(); index++) {
                cells[line.plots().get(index)] = line.cells().get(index);
            }
            line(out, Stream.of(cells));
        });
    }

    private static void line(OutputStream out, Stream<String> cells) {
        String line = cells.map(cell -> cell.isEmpty() ? cell : Ascii.of(cell).replace(',', ';'))
                .collect(joining(",", "", "\r\n"));
        Uncheck.run(() -> out.write(line.getBytes(StandardCharsets.US_ASCII)));
    }
}
