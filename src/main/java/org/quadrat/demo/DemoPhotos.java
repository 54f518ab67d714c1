package org.quadrat.demo;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quadrat.picture.PlainJpeg;
import org.quadrat.tabular.output.CsvOutput;

/** Adds drawings in place of photos to a few sites of an invented project. */
final class DemoPhotos {
    private static final int SITES = 3;
    private static final String CAPTION = "A drawing made by the demo, not a photograph.";

    private DemoPhotos() {}

    static void addTo(Path project) throws IOException {
        try (CsvOutput table = new CsvOutput(Files.newOutputStream(project.resolve("photo.csv")))) {
            table.row(List.of("site_visit_code", "file_name", "caption", "direction_deg", "photographer", "licence"));
            for (List<NamedCsvRecord> visits : mostVisitedSites(project)) {
                for (int earlier = 0; earlier < visits.size(); earlier++) {
                    NamedCsvRecord visit = visits.get(earlier);
                    String code = visit.getField("site_visit_code");
                    for (int direction : visits.size() > 1 ? List.of(0, 180) : List.of(0)) {
                        String file = code + "_" + direction + ".jpg";
                        DemoDrawing drawing =
                                new DemoDrawing(visit.getField("site_code").hashCode() + direction, earlier);
                        Files.write(
                                project.resolve(file), PlainJpeg.write(drawing.of(visit.getField("structural_class"))));
                        table.row(List.of(code, file, CAPTION, direction, "Drawn by Quadrat", "CC0"));
                    }
                }
            }
        }
    }

    /** Each one's visits, the earliest first. */
    private static List<List<NamedCsvRecord>> mostVisitedSites(Path project) throws IOException {
        try (CsvReader<NamedCsvRecord> visits =
                CsvReader.builder().ofNamedCsvRecord(project.resolve("site_visit.csv"))) {
            return visits.stream()
                    .sorted(Comparator.comparing(visit -> visit.getField("observe_date")))
                    .collect(Collectors.groupingBy(
                            visit -> visit.getField("site_code"), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .sorted(Comparator.comparing(ofSite -> -ofSite.size()))
                    .limit(SITES)
                    .toList();
        }
    }
}
