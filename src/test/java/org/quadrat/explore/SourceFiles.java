package org.quadrat.explore;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quadrat.catalog.Table;
import org.quadrat.testing.SharedData;

/** The real data as their files have them, read with none of the product's code but the catalog's other spellings. */
final class SourceFiles {
    private static final Map<Table, List<Map<String, String>>> READ = new EnumMap<>(Table.class);

    private SourceFiles() {}

    static List<Map<String, String>> checklist() {
        return read(SharedData.path("akveg-2020/taxonomy.csv"));
    }

    static synchronized List<Map<String, String>> of(Table table) {
        return READ.computeIfAbsent(
                table,
                it -> Stream.of("akveg-2020/projects", "all-tables")
                        .flatMap(folder -> files(SharedData.path(folder), table).stream())
                        .flatMap(file -> read(file).stream())
                        .map(row -> underFieldNames(table, row))
                        .toList());
    }

    /** The query that selects them from among whatever other tests have published. */
    static String projects() {
        return of(Table.PROJECT).stream()
                .map(row -> "project=" + row.get("project_code"))
                .collect(joining("&"));
    }

    private static List<Path> files(Path folder, Table table) {
        String name = "\\d+_" + table.tableName().replace("_", "_?") + "(_[a-z0-9]*\\d{4})?\\.csv";
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Map<String, String> underFieldNames(Table table, Map<String, String> row) {
        Map<String, String> named = new LinkedHashMap<>();
        row.forEach((heading, value) -> named.put(
                table.fields().stream()
                        .filter(field -> field.name().equals(heading)
                                || field.column().equals(heading)
                                || field.spellings().contains(heading))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(table + " has no field " + heading))
                        .name(),
                value));
        return named;
    }

    private static List<Map<String, String>> read(Path file) {
        try {
            return Portal.rows(Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
