package org.quadrat.adjudication.suggestion;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quadrat.tabular.output.CsvOutput;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.match.NameMatch;

/** Matches as a table to download: a row for each name with its first suggestion, and the others in one cell. */
public final class MatchTable {
    private static final List<String> HEADER = List.of(
            "name_original",
            "automatic",
            "confident",
            "kind",
            "taxon_code",
            "taxon_name",
            "taxon_author",
            "taxon_status",
            "name_accepted",
            "taxon_family",
            "reason",
            "other_suggestions");

    private MatchTable() {}

    public static void write(List<NameMatch> matches, CsvOutput csv) {
        csv.row(HEADER);
        matches.forEach(match -> csv.row(row(match)));
    }

    private static List<Object> row(NameMatch match) {
        List<Object> cells = new ArrayList<>(List.of(match.name(), match.automatic(), match.confident()));
        match.suggestions().stream().findFirst().ifPresent(first -> {
            Taxon taxon = first.taxon();
            cells.addAll(List.of(
                    first.kind().code(),
                    taxon.code(),
                    taxon.name(),
                    taxon.authorship(),
                    taxon.status(),
                    taxon.acceptedName(),
                    taxon.family(),
                    first.reason(),
                    match.suggestions().stream()
                            .skip(1)
                            .map(it -> it.taxon().name())
                            .collect(joining("; "))));
        });
        cells.addAll(Collections.nCopies(HEADER.size() - cells.size(), ""));
        return cells;
    }
}
