package org.quadrat.taxonomy.match;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.archive.occurrence.ListedOccurrences;
import org.quadrat.archive.occurrence.VisibleOccurrences;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.RealChecklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.testing.SharedData;

/** A real project as a new submission: its names, matched with the records of the other projects and no earlier decisions. */
final class HeldOutProject {
    record Row(String visit, String written, Taxon adjudicated) {}

    private final List<Row> rows;
    private final NameList list;
    private final Evidence records;
    private final VisibleOccurrences others;

    private HeldOutProject(List<Row> rows, List<Row> published) {
        this.rows = rows;
        Map<String, Set<Taxon>> taxaByVisit = published.stream()
                .collect(Collectors.groupingBy(Row::visit, Collectors.mapping(Row::adjudicated, Collectors.toSet())));
        others = ListedOccurrences.of(RealChecklist.checklist(), taxaByVisit);
        Map<String, Evidence.Recorded> recorded = new HashMap<>();
        others.recorded()
                .forEach(it -> recorded.put(it.taxon().code(), new Evidence.Recorded(it.visits(), false, null)));
        records = new Evidence(recorded, List.of());
        list = RealChecklist.matcher()
                .read(rows.stream().map(Row::written).distinct().toList());
    }

    static List<HeldOutProject> all() throws IOException {
        Checklist checklist = RealChecklist.checklist();
        Map<Path, List<Row>> projects = new TreeMap<>();
        try (Stream<Path> files = Files.walk(SharedData.path("akveg-2020/projects"))) {
            for (Path file : files.filter(it -> it.toString().contains("vegetationcover"))
                    .toList()) {
                try (CsvReader<NamedCsvRecord> reader =
                        CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(file)) {
                    projects.put(
                            file,
                            reader.stream()
                                    .map(row -> new Row(
                                            row.getField("site_visit_code"),
                                            row.getField("name_original"),
                                            checklist
                                                    .named(row.getField("name_adjudicated"))
                                                    .orElseThrow()))
                                    .toList());
                }
            }
        }
        return projects.values().stream()
                .map(own -> new HeldOutProject(
                        own,
                        projects.values().stream()
                                .filter(other -> other != own)
                                .flatMap(List::stream)
                                .toList()))
                .toList();
    }

    /** The checklist names that the project's records carry. */
    List<Taxon> taxa() {
        return rows.stream().map(Row::adjudicated).distinct().toList();
    }

    /** The names that the botanists resolved to another, each with the accepted names that it got here. */
    Map<String, Set<String>> hardNames() {
        return rows.stream()
                .filter(row -> !row.written().equals(row.adjudicated().name()))
                .collect(Collectors.groupingBy(
                        Row::written,
                        TreeMap::new,
                        Collectors.mapping(row -> row.adjudicated().acceptedName(), Collectors.toSet())));
    }

    NameMatch match(String written) {
        return match(
                written,
                list,
                rows.stream().filter(row -> row.written().equals(written)).toList());
    }

    /** As if the crew had spoilt the name in every record of the taxon, and so never wrote it properly. */
    NameMatch match(Damage.Damaged damaged) {
        String meant = damaged.meant().acceptedCode();
        return match(
                damaged.written(),
                NameList.NONE,
                rows.stream()
                        .filter(row -> row.adjudicated().acceptedCode().equals(meant))
                        .toList());
    }

    private NameMatch match(String written, NameList among, List<Row> own) {
        Set<String> visits = own.stream().map(Row::visit).collect(Collectors.toSet());
        Set<String> spoilt = own.stream().map(Row::written).collect(Collectors.toSet());
        Set<String> beside = rows.stream()
                .filter(row -> visits.contains(row.visit()) && !spoilt.contains(row.written()))
                .filter(row -> row.written().equals(row.adjudicated().name()))
                .map(row -> row.adjudicated().acceptedCode())
                .collect(Collectors.toSet());
        return RealChecklist.matcher()
                .shortlist(written, among, Evidence.NONE)
                .ranked(records.withCompanions(others.usualCompanionsOf(beside)));
    }
}
