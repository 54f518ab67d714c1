package org.quadrat.archive.occurrence;

import org.quadrat.taxonomy.Taxon;

/** In how many of some visits a taxon lives. */
public record TaxonShare(Taxon taxon, int visits, int among) {
    public double percent() {
        return among == 0 ? 0 : 100.0 * visits / among;
    }
}
