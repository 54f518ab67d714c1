package org.quadrat.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.catalog.Table;

/** An archive's data as their files have them, read with none of the product's code but the catalog's other spellings. */
public final class SourceFiles {
    private static final SourceFiles SAMPLE =
            new SourceFiles(SampleData.checklist(), SampleData.projects(), SampleData.allTables());

    private final Path checklist;
    private final List<Path> folders;
    private final Map<Table, List<Map<String, String>>> tables = new EnumMap<>(Table.class);

    public SourceFiles(Path checklist, Path... folders) {
        this.checklist = checklist;
        this.folders = List.of(folders);
    }

    /** What {@link TestArchive#withSampleProjects} loads. */
    public static SourceFiles sample() {
        return SAMPLE;
    }

    public List<Map<String, String>> checklist() {
        return Download.read(checklist).rows();
    }

    public synchronized List<Map<String, String>> of(Table table) {
        return tables.computeIfAbsent(
                table,
                it -> folders.stream()
                        .flatMap(folder -> files(folder, table).stream())
                        .flatMap(file -> Download.read(file).rows().stream())
                        .map(row -> underFieldNames(table, row))
                        .toList());
    }

    /** The query that selects them from among whatever other tests have published. */
    public String projects() {
        return of(Table.PROJECT).stream()
                .map(row -> "project=" + row.get("project_code"))
                .collect(joining("&"));
    }

    /** For each visit that has any, the accepted names of its living plants, traces included. */
    public Map<String, Set<String>> presences() {
        Map<String, String> accepted = checklist().stream()
                .collect(Collectors.toMap(row -> row.get("taxon_name"), row -> row.get("taxon_accepted")));
        return of(Table.VEGETATION_COVER).stream()
                .filter(row -> row.get("dead_status").equals("FALSE")
                        && !row.get("cover_percent").equals("-999"))
                .collect(Collectors.groupingBy(
                        row -> row.get("site_visit_code"),
                        Collectors.mapping(row -> accepted.get(row.get("name_adjudicated")), Collectors.toSet())));
    }

    private static List<Path> files(Path folder, Table table) {
        String name = "(\\d+_)?" + table.tableName().replace("_", "_?") + "(_[a-z0-9]*\\d{4})?\\.csv";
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
}
