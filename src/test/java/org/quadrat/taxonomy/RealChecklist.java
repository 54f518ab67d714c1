package org.quadrat.taxonomy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.quadrat.taxonomy.match.NameMatcher;
import org.quadrat.testing.SharedData;

/** AKVEG's checklist and its botanists' decisions, read without the database or the product's own import. */
public final class RealChecklist {
    private static Checklist checklist;
    private static NameMatcher matcher;

    private RealChecklist() {}

    public static Path file() {
        return SharedData.path("akveg-2020/taxonomy.csv");
    }

    public static synchronized Checklist checklist() {
        if (checklist == null) {
            List<NamedCsvRecord> rows = rows(file());
            Map<String, String> codes = new HashMap<>();
            rows.forEach(row -> codes.put(row.getField("taxon_name"), row.getField("taxon_code")));
            checklist =
                    new Checklist(rows.stream().map(row -> taxon(row, codes)).toList(), Map.of());
        }
        return checklist;
    }

    public static synchronized NameMatcher matcher() {
        if (matcher == null) {
            matcher = new NameMatcher(checklist());
        }
        return matcher;
    }

    /** Each distinct field name, with the accepted names that it was resolved to in any project. */
    public static Map<String, Set<String>> decisions() {
        Map<String, Set<String>> decisions = new TreeMap<>();
        for (NamedCsvRecord row : rows(SharedData.path("akveg-2020/name-decisions.csv"))) {
            decisions
                    .computeIfAbsent(row.getField("name_original"), name -> new TreeSet<>())
                    .add(row.getField("name_accepted"));
        }
        return decisions;
    }

    private static Taxon taxon(NamedCsvRecord row, Map<String, String> codes) {
        return new Taxon(
                row.getField("taxon_code"),
                row.getField("taxon_name"),
                row.getField("taxon_author"),
                row.getField("taxon_status"),
                codes.get(row.getField("taxon_accepted")),
                row.getField("taxon_accepted"),
                new TaxonAttributes(
                        row.getField("taxon_family"),
                        row.getField("taxon_level"),
                        row.getField("taxon_category"),
                        row.getField("taxon_habit"),
                        row.getField("taxon_source"),
                        row.getField("taxon_link"),
                        Boolean.valueOf(row.getField("taxon_native")),
                        Boolean.valueOf(row.getField("taxon_non_native"))),
                false);
    }

    private static List<NamedCsvRecord> rows(Path file) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
