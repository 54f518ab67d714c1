package org.quadrat.exchange.turboveg;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.intake.Answers;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.exchange.intake.ZippedFormat;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.upload.ForeignFormat.Question;
import org.quadrat.tabular.NamedRow;
import org.quadrat.tabular.input.ZipFolder;

@Singleton
class TurbovegImport extends ZippedFormat {
    private static final String HEADERS = "tvhabita.dbf";

    private static final Set<String> USED = Stream.concat(
                    Stream.of("RELEVE_NR", "COVERSCALE", "DATE", "SURF_AREA", "LONGITUDE", "LATITUDE"),
                    TurbovegLayout.USER_FIELDS.stream().map(TurbovegLayout.UserField::name))
            .collect(Collectors.toUnmodifiableSet());

    TurbovegImport(UploadLimits limits) {
        super(limits, HEADERS);
    }

    @Override
    public String name() {
        return "Turboveg 2";
    }

    @Override
    public List<Question> questions() {
        return List.of(Answers.PROJECT, Answers.LAYERS, Answers.PLOT_SHAPE, Answers.PARTIAL_DATES);
    }

    @Override
    protected void read(Translation translation, String headers) throws IOException {
        ZipFolder zip = translation.zip();
        TurbovegLists lists = new TurbovegLists(zip);
        Map<String, String> scaleOfPlot = new HashMap<>();
        zip.forEachRecord(headers, header -> {
            NamedRow row = withoutZeros(header);
            String number = header.get("RELEVE_NR");
            translation.plot(number, plot(row, translation.answers().projectCode() + "_" + number));
            translation.losses().unused(HEADERS, row, USED);
            scaleOfPlot.put(number, zip.hold(header.get("COVERSCALE")));
        });
        zip.forEachRecord(lists.file("tvabund.dbf", "", "the cover records"), row -> {
            String plot = row.get("RELEVE_NR");
            translation.observation(
                    plot,
                    Table.VEGETATION_COVER,
                    Map.of(
                            "name_original", lists.name(row.get("SPECIES_NR")),
                            "cover_percent",
                                    lists.percent(
                                            scaleOfPlot.getOrDefault(plot, TurbovegLayout.PERCENT_SCALE),
                                            row.get("COVER_CODE"))));
            translation
                    .losses()
                    .unused("tvabund.dbf", withoutZeros(row), Set.of("RELEVE_NR", "SPECIES_NR", "COVER_CODE", "LAYER"));
        });
    }

    private static Map<String, String> plot(NamedRow row, String numberedSite) {
        Map<String, String> plot = new HashMap<>();
        TurbovegLayout.USER_FIELDS.forEach(user -> plot.put(user.field(), row.get(user.name())));
        plot.compute("site_code", (field, code) -> StringUtils.defaultIfEmpty(code, numberedSite));
        plot.put("observe_date", row.get("DATE"));
        plot.put("latitude_dd", row.get("LATITUDE"));
        plot.put("longitude_dd", row.get("LONGITUDE"));
        plot.put(Translation.AREA, row.get("SURF_AREA"));
        return plot;
    }

    /** In Turboveg's own numeric fields, zero means missing. */
    private static NamedRow withoutZeros(NamedRow row) {
        Map<String, String> cells = new HashMap<>(row.cells());
        cells.entrySet()
                .removeIf(cell -> cell.getValue().equals("0")
                        && TurbovegLayout.USER_FIELDS.stream()
                                .noneMatch(user -> user.name().equals(cell.getKey())));
        return new NamedRow(row.number(), cells);
    }
}
