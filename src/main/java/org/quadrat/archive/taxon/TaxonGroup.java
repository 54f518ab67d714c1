package org.quadrat.archive.taxon;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrat.archive.occurrence.VisibleOccurrences;
import org.quadrat.taxonomy.Taxon;

/**
 * One category, family or genus.
 *
 * @param example its first taxon, which tells what it lies in
 * @param taxa the number of its accepted taxa, of every rank
 * @param recorded how many of those were found alive
 */
public record TaxonGroup(BrowseLevel tier, String name, Taxon example, int taxa, long recorded, int visits) {
    public boolean isLatinGenus() {
        return tier == BrowseLevel.GENUS && !example.traits().isLifeForm();
    }

    /** The branches into which these accepted taxa fall, in order of name. */
    public static List<TaxonGroup> of(BrowseLevel tier, List<Taxon> taxa, VisibleOccurrences occurrences) {
        List<List<Taxon>> groups = List.copyOf(taxa.stream()
                .collect(Collectors.groupingBy(tier::of, TreeMap::new, Collectors.toList()))
                .values());
        Set<String> found = occurrences.recorded().stream()
                .map(share -> share.taxon().code())
                .collect(Collectors.toSet());
        int[] visits = occurrences.visitsHolding(groups);
        return IntStream.range(0, groups.size())
                .mapToObj(index -> {
                    List<Taxon> group = groups.get(index);
                    return new TaxonGroup(
                            tier,
                            tier.of(group.get(0)),
                            group.get(0),
                            group.size(),
                            group.stream()
                                    .filter(it -> found.contains(it.code()))
                                    .count(),
                            visits[index]);
                })
                .toList();
    }
}
