package org.quadrat.archive.occurrence;

import static org.quadrat.archive.selection.TaxonScope.includes;

import java.util.List;
import org.quadrat.taxonomy.Taxon;

/**
 * An accepted taxon with the accepted taxa below and above it, as far up as its genus.
 *
 * @param members the taxon and its lower ranks, in order of name
 * @param above from the genus down
 */
public record Lineage(Taxon taxon, List<Taxon> members, List<Taxon> above) {
    /** @param accepted accepted taxa in order of name, among them all of the taxon's genus */
    public static Lineage of(Taxon taxon, List<Taxon> accepted) {
        return new Lineage(
                taxon,
                accepted.stream().filter(other -> includes(taxon, other)).toList(),
                accepted.stream()
                        .filter(other -> includes(other, taxon) && !includes(taxon, other))
                        .toList());
    }

    public List<Taxon> below() {
        return members.stream().filter(member -> !member.equals(taxon)).toList();
    }
}
