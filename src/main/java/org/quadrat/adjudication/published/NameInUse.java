package org.quadrat.adjudication.published;

import org.quadrat.taxonomy.Taxon;

/**
 * A written name in one project, with the checklist name that some of its records carry.
 *
 * @param records rows of vegetation cover, tree structure and shrub structure
 */
public record NameInUse(String projectCode, String nameOriginal, Taxon taxon, long records, long visits) {
    public boolean isAsWritten() {
        return nameOriginal.equals(taxon.name());
    }
}
