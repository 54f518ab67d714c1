package org.quadrat.submission.deposit;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quadrat.catalog.Table;
import org.quadrat.testing.SourceFiles;

/** Lays projects out as AKVEG's deposit does: one file for each table, with the extra columns and files that it has. */
final class MockDeposit {
    private static final Map<Table, Map<String, String>> EXTRA_COLUMNS = Map.of(
            Table.PROJECT, Map.of("source_date", "2020-11-01", "acquisition_date", "2020-11-01"),
            Table.VEGETATION_COVER, Map.of("name_accepted", "Worked out"));

    private MockDeposit() {}

    /** Takes the checklist, the folder to write, and folders of projects. For a trial by hand. */
    public static void main(String[] args) throws IOException {
        write(
                Path.of(args[0]),
                Path.of(args[1]),
                Stream.of(args).skip(2).map(Path::of).toArray(Path[]::new));
    }

    static Path write(Path checklist, Path folder, Path... projects) throws IOException {
        SourceFiles source = new SourceFiles(checklist, projects);
        Files.createDirectories(folder.resolve("full_documentation"));
        Files.write(folder.resolve("taxonomy.csv"), Files.readAllBytes(checklist));
        for (Table table : Table.akveg()) {
            List<Map<String, String>> rows = new ArrayList<>();
            for (Map<String, String> given : source.of(table)) {
                Map<String, String> row = new LinkedHashMap<>(given);
                row.putAll(EXTRA_COLUMNS.getOrDefault(table, Map.of()));
                row.computeIfPresent("year_end", (field, year) -> year.isEmpty() ? "-999" : year);
                rows.add(row);
            }
            write(folder.resolve(table.tableName() + ".csv"), rows);
        }
        write(
                folder.resolve("project_citations.csv"),
                source.of(Table.PROJECT).stream()
                        .map(project -> Map.of(
                                "project_code",
                                project.get("project_code"),
                                "citation_short",
                                "Example 2020",
                                "citation_long",
                                "An invented report on " + project.get("project_code") + ".",
                                "citation_url",
                                "https://example.org/report"))
                        .toList());
        Files.writeString(folder.resolve("full_documentation/database_dictionary.csv"), """
                field,data_attribute,definition
                perspective,aerial,"Invented: seen from the air, not the ground."
                moisture_regime,invented dampness,An invented term.
                data_type,varchar,Text.
                """);
        Files.writeString(
                folder.resolve("full_documentation/database_schema.csv"), "schema_table,field\nsite,site_code\n");
        Files.writeString(folder.resolve("akveg_vignette.Rmd"), "---\ntitle: \"Invented, as a mock\n---\n");
        Files.writeString(folder.resolve("akveg_vignette.html"), "<html></html>");
        Files.writeString(folder.resolve("guide.pdf"), "%PDF-1.7");
        return folder;
    }

    private static void write(Path file, List<Map<String, String>> rows) throws IOException {
        List<String> headings =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        if (!rows.isEmpty()) {
            try (CsvWriter csv = CsvWriter.builder().build(file)) {
                csv.writeRecord(headings);
                rows.forEach(row -> csv.writeRecord(
                        headings.stream().map(it -> row.getOrDefault(it, "")).toList()));
            }
        }
    }
}
