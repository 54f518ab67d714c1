package org.quadrat.archive.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quadrat.refusal.Conflict;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** Finds the column of each accepted taxon, at one rank. */
final class MatrixColumns {
    private final Checklist checklist;
    private final MatrixRank rank;
    private final Map<String, List<Taxon>> members;
    private final Map<String, MatrixTaxon> byName = new HashMap<>();
    private final Map<String, MatrixTaxon> byAcceptedCode = new HashMap<>();

    MatrixColumns(Checklist checklist, MatrixRank rank) {
        this.checklist = checklist;
        this.rank = rank;
        this.members =
                checklist.taxa().stream().filter(Taxon::isAccepted).collect(Collectors.groupingBy(rank::columnOf));
    }

    MatrixTaxon of(String acceptedCode) {
        return byAcceptedCode.computeIfAbsent(acceptedCode, code -> {
            Taxon taxon = checklist
                    .withCode(code)
                    .orElseThrow(() -> new Conflict("The checklist changed while the matrix was read. Try again."));
            return byName.computeIfAbsent(
                    rank.columnOf(taxon),
                    name -> MatrixTaxon.of(name, rank, members.getOrDefault(name, List.of(taxon)), checklist));
        });
    }
}
