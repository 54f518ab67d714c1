package org.quadrat.exchange.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.Table;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.tabular.input.ZipFolder;

/** One upload on its way into the archive's tables. Rows are given by our field names, and plots by the file's own identifiers. */
public final class Translation implements Closeable {
    /** A plot's area in square metres, for a format that does not give its dimensions. */
    public static final String AREA = "area";

    private record Plot(String visitCode, String coverType) {}

    private final ZipFolder zip;
    private final Answers answers;
    private final Losses losses = new Losses();
    private final ScratchFolder scratch = new ScratchFolder();
    private final Map<Table, RowFile> tables = new EnumMap<>(Table.class);
    private final RowFile layered = new RowFile(Table.VEGETATION_COVER, scratch.file("layered"));
    private final Map<String, Plot> plots = new HashMap<>();
    private final Map<List<String>, String> sitesByPlace = new HashMap<>();
    private final Codes siteCodes = new Codes();
    private final Codes visitCodes = new Codes();

    Translation(ZipFolder zip, Answers answers) {
        this.zip = zip;
        this.answers = answers;
    }

    public ZipFolder zip() {
        return zip;
    }

    public Answers answers() {
        return answers;
    }

    public Losses losses() {
        return losses;
    }

    public void project(Map<String, String> row) {
        rowsOf(Table.PROJECT).add(row);
    }

    /** @param given the fields of the site, the visit and its environment together, and the plot's cover type if it has one */
    public void plot(String id, Map<String, String> given) {
        if (plots.containsKey(id)) {
            throw new InvalidInput(
                    "Two plots have the identifier “" + id + "”. Give each its own, and send the file again.");
        }
        Map<String, String> row = new HashMap<>(given);
        row.values().removeIf(String::isEmpty);
        row.put("establishing_project_code", row.computeIfAbsent("project_code", none -> answers.projectCode()));
        String date = VisitDates.read(row.getOrDefault("observe_date", ""), answers, losses);
        row.put("observe_date", date);
        String site = siteOf(row);
        String code = row.getOrDefault("site_visit_code", "");
        code = visitCodes.free(zip.hold(code.startsWith(site + "_") ? code : site + "_" + date.replaceAll("\\W", "")));
        row.put("site_visit_code", code);
        rowsOf(Table.SITE_VISIT).add(row);
        if (Table.ENVIRONMENT.fields().stream().skip(1).anyMatch(field -> row.containsKey(field.name()))) {
            rowsOf(Table.ENVIRONMENT).add(row);
        }
        plots.put(zip.hold(id), new Plot(code, zip.hold(row.getOrDefault("cover_type", ""))));
    }

    public void observation(String plotId, Table table, Map<String, String> given) {
        Plot plot = plots.get(plotId);
        if (plot == null) {
            losses.count("Rows of " + table.tableName() + " that belong to no plot of the file were left out.");
            return;
        }
        Map<String, String> row = new HashMap<>(given);
        row.put("site_visit_code", plot.visitCode());
        if (table == Table.VEGETATION_COVER) {
            row.putIfAbsent("cover_type", plot.coverType());
            row.putIfAbsent("dead_status", "FALSE");
            layered.add(row);
        } else {
            rowsOf(table).add(row);
        }
    }

    void writeTo(Path folder) throws IOException {
        if (plots.isEmpty()) {
            throw new InvalidInput("The file holds no plot.");
        }
        new Layers(answers.layers(), losses)
                .combine(layered, scratch, row -> rowsOf(Table.VEGETATION_COVER).add(row));
        for (RowFile rows : tables.values()) {
            rows.writeTo(folder);
        }
    }

    @Override
    public void close() throws IOException {
        try (scratch;
                layered) {
            IOUtils.close(tables.values().toArray(RowFile[]::new));
        }
    }

    /** Plots share a site when they share both its code and its position. */
    private String siteOf(Map<String, String> row) {
        List<String> place = Stream.of("site_code", "latitude_dd", "longitude_dd")
                .map(field -> row.getOrDefault(field, ""))
                .toList();
        String known = sitesByPlace.get(place);
        String site = known == null ? siteCodes.free(place.get(0)) : known;
        row.put("site_code", site);
        if (known == null) {
            place.forEach(zip::hold);
            sitesByPlace.put(place, zip.hold(site));
            if (!site.equals(place.get(0))) {
                losses.count(
                        "Plots with one site code but different coordinates were made separate sites, numbered from _2.");
            }
            Parameters.number(row.getOrDefault(AREA, ""))
                    .filter(area -> area.signum() > 0)
                    .ifPresent(area -> row.putIfAbsent("plot_dimensions_m", answers.dimensionsOf(area.doubleValue())));
            rowsOf(Table.SITE).add(row);
        }
        return site;
    }

    private RowFile rowsOf(Table table) {
        return tables.computeIfAbsent(table, first -> new RowFile(table, scratch.file(table.tableName())));
    }
}
