package org.quadrat.archive.occurrence;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** An index of occurrences made from species lists, with no database. */
public final class ListedOccurrences {
    private ListedOccurrences() {}

    public static VisibleOccurrences of(Checklist checklist, Map<String, ? extends Collection<Taxon>> taxaByVisit) {
        TaxonNumbers numbers = new TaxonNumbers(checklist);
        VisitConditions conditions = new VisitConditions("absolute foliar cover", "low shrub", null, null, Set.of());
        List<Releve> releves = taxaByVisit.entrySet().stream()
                .map(visit -> {
                    int[] taxa =
                            numbers.of(List.copyOf(visit.getValue())).stream().toArray();
                    return new Releve(
                            visit.getKey(), conditions, taxa, new float[taxa.length], new int[0], taxa.length);
                })
                .toList();
        return new VisibleOccurrences(numbers, List.of(new ReleveSet(1, 1, releves)));
    }
}
