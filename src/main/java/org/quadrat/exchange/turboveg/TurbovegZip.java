package org.quadrat.exchange.turboveg;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.archive.matrix.Matrices;
import org.quadrat.archive.matrix.MatrixCell;
import org.quadrat.archive.matrix.MatrixParameters;
import org.quadrat.archive.matrix.MatrixTaxon;
import org.quadrat.archive.matrix.VisitFacts;
import org.quadrat.archive.selection.Selections;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.exchange.extract.Readme;
import org.quadrat.exchange.extract.VisitRecords;
import org.quadrat.exchange.matrix.MatrixExport;
import org.quadrat.exchange.matrix.SelectedMatrix;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.tabular.output.DbfOutput;
import org.quadrat.tabular.output.ZipOutput;
import org.quadrat.text.Ascii;
import org.quadrat.text.Digests;

@Singleton
class TurbovegZip extends MatrixExport {
    /** The most that six digits can number. */
    private static final int MOST_PLOTS = 999_999;

    private static final BigDecimal LARGEST_AREA = new BigDecimal("9999.99");
    private static final int FULL_PERCENT = 100;

    private final Provenances provenances;
    private final Selections selections;

    TurbovegZip(MatrixParameters parameters, Matrices matrices, Provenances provenances, Selections selections) {
        super(parameters, matrices);
        this.provenances = provenances;
        this.selections = selections;
    }

    @Override
    public ExportFile file() {
        return ExportFile.TURBOVEG_ZIP;
    }

    @Override
    public void check(ExportRequest request) {
        super.check(request);
        file().requireAtMost(MOST_PLOTS, selections.count(request.selection()).visits());
    }

    @Override
    public void write(ExportRequest request, OutputStream out) {
        SelectedMatrix matrix = matrixOf(request);
        List<MatrixTaxon> taxa = matrix.outline().taxa();
        // Species numbers belong to one list of names, which must not overwrite that of another export.
        String list = "quadrat_"
                + Digests.fingerprint(taxa.stream().map(MatrixTaxon::name).collect(joining("\n")));
        try (ScratchFolder scratch = new ScratchFolder()) {
            ZipOutput.write(out, zip -> {
                readme(matrix, request).addTo(zip);
                add(
                        zip,
                        scratch,
                        "species/" + list + "/species.dbf",
                        TurbovegLayout.SPECIES,
                        table -> species(taxa, table));
                add(
                        zip,
                        scratch,
                        "popup/quadrat/tvscale.dbf",
                        TurbovegLayout.SCALES,
                        table -> table.row(Map.of(
                                "SCALE_NR",
                                TurbovegLayout.PERCENT_SCALE,
                                "SCALE_NAME",
                                "Percentage (%)",
                                "SCALE_CODE",
                                "%")));
                add(
                        zip,
                        scratch,
                        "Data/quadrat/tvwin.dbf",
                        TurbovegLayout.SETTINGS,
                        table -> table.row(Map.of("FLORA", list, "DICTIONARY", "quadrat")));
                add(zip, scratch, "Data/quadrat/tvhabita.dbf", TurbovegLayout.HEADER, table -> plots(matrix, table));
                add(zip, scratch, "Data/quadrat/tvabund.dbf", TurbovegLayout.ABUNDANCE, table -> cover(matrix, table));
            });
        }
    }

    private static void add(
            ZipOutput zip, ScratchFolder scratch, String name, List<String> layout, Consumer<DbfOutput> rows) {
        Path file = scratch.file(StringUtils.substringAfterLast(name, '/'));
        try (DbfOutput table = new DbfOutput(file, layout)) {
            rows.accept(table);
        }
        zip.copy(name, file);
    }

    private static void species(List<MatrixTaxon> taxa, DbfOutput table) {
        for (int number = 1; number <= taxa.size(); number++) {
            MatrixTaxon taxon = taxa.get(number - 1);
            String[] words = Ascii.of(taxon.name()).toUpperCase(Locale.ROOT).split(" ", -1);
            String letters = words.length == 1 ? words[0] : StringUtils.left(words[0], 4) + words[words.length - 1];
            table.row(Map.of(
                    "SPECIES_NR",
                    number,
                    "LETTERCODE",
                    letters,
                    "SHORTNAME",
                    taxon.name(),
                    "ABBREVIAT",
                    taxon.name(),
                    "AUTHOR",
                    taxon.author(),
                    "VALID_NR",
                    number));
        }
    }

    private static void plots(SelectedMatrix matrix, DbfOutput table) {
        AtomicInteger plots = new AtomicInteger();
        matrix.forEachRow(row -> {
            VisitFacts visit = row.visit();
            BigDecimal area = VisitRecords.areaOf(visit.text("plot_dimensions_m"));
            Map<String, Object> header = new HashMap<>(Map.of(
                    "RELEVE_NR",
                    plots.incrementAndGet(),
                    "COVERSCALE",
                    TurbovegLayout.PERCENT_SCALE,
                    "DATE",
                    visit.text("observe_date").replace("-", ""),
                    "SURF_AREA",
                    area == null || area.compareTo(LARGEST_AREA) > 0 ? BigDecimal.ZERO : area,
                    "LONGITUDE",
                    new BigDecimal(visit.text("longitude_dd")),
                    "LATITUDE",
                    new BigDecimal(visit.text("latitude_dd"))));
            TurbovegLayout.USER_FIELDS.forEach(user -> header.put(
                    user.name(),
                    switch (user.field()) {
                        case "site_visit_code" -> visit.code();
                        case "cover_type" -> Objects.toString(row.coverType(), "");
                        case "h_datum" -> "NAD83";
                        default -> visit.text(user.field());
                    }));
            table.row(header);
        });
    }

    private static void cover(SelectedMatrix matrix, DbfOutput table) {
        Map<String, Integer> positions = matrix.positions();
        AtomicInteger plots = new AtomicInteger();
        matrix.forEachRow(row -> {
            int plot = plots.incrementAndGet();
            for (MatrixCell cell : row.cells()) {
                int percent = Math.max(
                        1, cell.cover().setScale(0, RoundingMode.HALF_UP).intValue());
                table.row(Map.of(
                        "RELEVE_NR",
                        plot,
                        "SPECIES_NR",
                        requireNonNull(positions.get(cell.taxon().name())) + 1,
                        "COVER_CODE",
                        percent >= FULL_PERCENT ? TurbovegLayout.FULL_COVER : String.valueOf(percent)));
            }
        });
    }

    private Readme readme(SelectedMatrix matrix, ExportRequest request) {
        return matrix.readme(file(), provenances.of(request))
                .section(
                        "Loading it",
                        List.of(
                                "Copy the folders Data, species and popup into Turboveg's own folder, and reindex. Rename Data/quadrat first if you keep an earlier export.",
                                "Relevé and species numbers belong to this export alone. The user field VISIT_CODE is the lasting identifier."))
                .section(
                        "Names cut to " + TurbovegLayout.NAME_WIDTH + " characters",
                        matrix.outline().taxa().stream()
                                .map(MatrixTaxon::name)
                                .filter(name -> Ascii.of(name).length() > TurbovegLayout.NAME_WIDTH)
                                .toList())
                .couldNotHold(
                        "Fractions of a percent. Cover is rounded and at most 100; a trace, or anything else below 1, is written as 1 so that it stays present.",
                        "Accents, and the ninth decimal of a coordinate.",
                        "An area of 10,000 square metres or more. The user field PLOT_DIM always has the plot's dimensions.",
                        "Layers, original names, confirmed absences, the other cover and structure tables, soils, and most of the environment.");
    }
}
