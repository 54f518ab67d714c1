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
import org.quadrat.archive.matrix.VisitFacts;
import org.quadrat.archive.selection.Selections;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportLimits;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.AsciiCodes;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.tabular.output.CsvOutput;
import org.quadrat.tabular.output.ZipOutput;
import org.quadrat.tabular.value.Formulas;
import org.quadrat.text.Ascii;
import org.quadrat.text.DistinctSpellings;

/** JUICE's table and header files: commas, CRLF and no quoting. */
@Singleton
class JuiceZip extends MatrixExport {
    private static final Map<String, String> RENAMED = Map.of("longitude_dd", "deg_lon", "latitude_dd", "deg_lat");

    /** A taxon's presences: the number of each plot, and what its cell holds. */
    private record Line(IntArrayList plots, List<String> cells) {}

    private final Provenances provenances;
    private final Selections selections;
    private final ExportLimits limits;
    private final AsciiCodes codes;

    JuiceZip(
            MatrixParameters parameters,
            Matrices matrices,
            Provenances provenances,
            Selections selections,
            ExportLimits limits,
            AsciiCodes codes) {
        super(parameters, matrices);
        this.provenances = provenances;
        this.selections = selections;
        this.limits = limits;
        this.codes = codes;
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
                                    "Relevé numbers belong to this export alone. The header's site_visit_code is the lasting identifier.",
                                    AsciiCodes.README_NOTE))
                    .couldNotHold(
                            "Commas, which are written as semicolons, and accents.",
                            "Original names, confirmed absences, the other cover and structure tables, and soil horizons.")
                    .addTo(zip);
            zip.add("quadrat_header.txt", file -> header(matrix, codes.spelt(JuiceZip::spelling), file));
            zip.add("quadrat_table.txt", file -> table(matrix, provenance.title(), file));
        });
    }

    private static void header(SelectedMatrix matrix, AsciiCodes.Spellings codes, OutputStream out) {
        Stream<String> names =
                VisitColumns.ALL.stream().map(column -> RENAMED.getOrDefault(column.name(), column.name()));
        line(out, Stream.concat(Stream.of("Table number", "Releve number", "site_visit_code", "cover_type"), names));
        AtomicInteger plots = new AtomicInteger();
        matrix.forEachRow(row -> {
            int number = plots.incrementAndGet();
            VisitFacts visit = row.visit();
            Stream<?> opening =
                    Stream.of(number, number, codes.visits().of(visit.code()), Objects.toString(row.coverType(), ""));
            Stream<?> values = VisitColumns.ALL.stream().map(column -> switch (column.name()) {
                case "project_code" -> codes.projects().of(visit.text(column.name()));
                case "site_code" -> codes.sites().of(visit.text(column.name()));
                default -> Objects.requireNonNullElse(visit.get(column.name()), "");
            });
            line(
                    out,
                    Stream.concat(opening, values)
                            .map(value -> value instanceof String text ? guarded(text) : CsvOutput.plain(value)));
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
        line(out, Stream.of(guarded(title)));
        line(out, Stream.of("Number of releves: " + plots));
        line(out, Stream.empty());
        line(
                out,
                Stream.concat(
                        Stream.of(""), IntStream.rangeClosed(1, plots.get()).mapToObj(String::valueOf)));
        DistinctSpellings names = new DistinctSpellings(lines.keySet(), JuiceZip::spelling, Integer.MAX_VALUE);
        lines.forEach((name, line) -> {
            String[] cells = new String[plots.get() + 1];
            Arrays.fill(cells, "");
            cells[0] = guarded(names.of(name));
            for (int index = 0; index < line.cells().size(); index++) {
                cells[line.plots().get(index)] = line.cells().get(index);
            }
            line(out, Stream.of(cells));
        });
    }

    private static String spelling(String text) {
        return Ascii.of(text).replace(',', ';');
    }

    /** Spelling comes first, since it can turn a dash into the minus sign that begins a formula. */
    private static String guarded(String text) {
        return Formulas.guard(spelling(text));
    }

    private static void line(OutputStream out, Stream<String> cells) {
        String line = cells.map(cell -> cell.isEmpty() ? cell : spelling(cell)).collect(joining(",", "", "\r\n"));
        Uncheck.run(() -> out.write(line.getBytes(StandardCharsets.US_ASCII)));
    }
}
