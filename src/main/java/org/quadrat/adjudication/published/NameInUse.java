package org.quadrat.adjudication.published;

import org.quadrat.taxonomy.Taxon;

/**
 * A written name in one project, with the checklist name that some of its records carry.
 *
 * @param records rows of every table that names taxa
 */
public record NameInUse(String projectCode, String nameOriginal, Taxon taxon, long records, long visits) {
    public boolean isAsWritten() {
        return nameOriginal.equals(taxon.name());
    }
}
