package org.quadrat.tabular.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.input.OpenedSheets;
import org.quadrat.testing.Outcome;

/** Has GDAL write invented plots in each format, and reads them. */
final class GisFiles {
    /** What came of opening a file. Rows are their cells joined by a bar. */
    record Read(Map<String, List<String>> sheets, List<String> warnings, Map<String, String> refusals) {
        List<String> onlySheet() {
            assertThat(sheets).as("with refusals %s", refusals).hasSize(1);
            return sheets.values().iterator().next();
        }
    }

    static final String PLOTS = """
            {"type": "FeatureCollection", "name": "plots", "features": [
            {"type": "Feature", "properties": {"plot": "007", "note": "Isoëtes & <moss>", "slope": 12.5, "day": "2019-07-04"},
             "geometry": {"type": "Point", "coordinates": [-147.853125, 64.8619]}},
            {"type": "Feature", "properties": {"plot": "B2", "note": null, "slope": null, "day": null},
             "geometry": {"type": "Point", "coordinates": [179.5, 51.25]}}]}""";

    private GisFiles() {}

    /** Converts GeoJSON to the format of the name's extension. */
    static Path convert(String geoJson, Path target, String... options) throws IOException {
        Files.createDirectories(target.getParent());
        Path source = Files.writeString(Files.createTempFile("invented", ".geojson"), geoJson);
        ProcessBuilder command = new ProcessBuilder("ogr2ogr", target.toString(), source.toString());
        command.command().addAll(List.of(options));
        Outcome outcome = Outcome.of(command);
        Files.delete(source);
        assertThat(outcome.status()).as(outcome.toString()).isZero();
        return target;
    }

    static Read read(Path file) {
        return read(file, FileLimits.DEFAULT);
    }

    static Read read(Path file, FileLimits limits) {
        Read read = new Read(new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
        try (OpenedSheets opened = OpenedSheets.open(file, file.getFileName().toString(), limits)) {
            opened.refusals().forEach((name, refusal) -> read.refusals().put(name, refusal.reason()));
            for (Sheet sheet : opened.sheets()) {
                List<String> lines = new ArrayList<>();
                try (Rows rows = sheet.rows()) {
                    for (Row row = rows.next(); row != null; row = rows.next()) {
                        lines.add(String.join("|", row.cells()));
                    }
                    read.warnings().addAll(rows.unseenUnder(1));
                    read.sheets().put(sheet.name(), lines);
                } catch (UnreadableFile refusal) {
                    read.refusals().put(sheet.name(), refusal.reason());
                }
            }
        }
        return read;
    }

    static Path zip(Path target, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(target))) {
            for (var entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return target;
    }

    static Map<String, byte[]> unzip(Path file) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }
}
