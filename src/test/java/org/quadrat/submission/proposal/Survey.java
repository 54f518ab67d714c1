package org.quadrat.submission.proposal;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** What a crew recorded, before it is laid out in any style. */
record Survey(List<Plot> plots) {
    record Plot(
            String code, LocalDate date, BigDecimal latitude, BigDecimal longitude, Map<String, BigDecimal> covers) {}

    /** From a project's tables. Traces get a small cover, since a crew's 0 is a question of its own. */
    static Survey of(Path project) {
        Map<String, Map<String, String>> sites =
                rows(table(project, "site")).collect(Collectors.toMap(row -> row.get("site_code"), row -> row));
        Map<String, Map<String, BigDecimal>> covers = new HashMap<>();
        rows(table(project, "vegetation_cover"))
                .filter(row -> !row.get("cover_percent").startsWith("-"))
                .forEach(row -> covers.computeIfAbsent(row.get("site_visit_code"), first -> new TreeMap<>())
                        .put(
                                row.get("name_original").strip(),
                                new BigDecimal(row.get("cover_percent"))
                                        .max(new BigDecimal("0.1"))
                                        .stripTrailingZeros()));
        return new Survey(rows(table(project, "site_visit"))
                .filter(row ->
                        covers.containsKey(row.get("site_visit_code")) && sites.containsKey(row.get("site_code")))
                .map(row -> new Plot(
                        row.get("site_code"),
                        LocalDate.parse(row.get("observe_date")),
                        new BigDecimal(sites.get(row.get("site_code")).get("latitude_dd")),
                        new BigDecimal(sites.get(row.get("site_code")).get("longitude_dd")),
                        covers.get(row.get("site_visit_code"))))
                .toList());
    }

    /** A run of 8 to 40 of its visits. */
    Survey part(Random random) {
        int size = Math.min(plots.size(), 8 + random.nextInt(33));
        int from = random.nextInt(plots.size() - size + 1);
        return new Survey(plots.subList(from, from + size));
    }

    List<String> names() {
        return plots.stream()
                .flatMap(plot -> plot.covers().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Files are named for their table, with or without a number before and the project after. */
    private static Path table(Path project, String name) {
        try (Stream<Path> files = Uncheck.get(() -> Files.list(project))) {
            return files.filter(file -> file.getFileName()
                            .toString()
                            .replace("_", "")
                            .matches("\\d*" + name.replace("_", "") + "(?!visit).*"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static Stream<Map<String, String>> rows(Path file) {
        try (var reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream()
                    .map(row -> (Map<String, String>) new HashMap<>(row.getFieldsAsMap()))
                    .toList()
                    .stream();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
