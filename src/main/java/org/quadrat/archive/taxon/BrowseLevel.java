package org.quadrat.archive.taxon;

import java.util.Locale;
import org.quadrat.taxonomy.Taxon;

/** The groups by which the checklist is browsed, from the widest down. */
public enum BrowseLevel {
    CATEGORY,
    FAMILY,
    GENUS;

    /** Also the query parameter that picks a group of this tier. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String of(Taxon taxon) {
        return switch (this) {
            case CATEGORY -> taxon.category();
            case FAMILY -> taxon.family();
            case GENUS -> taxon.genus();
        };
    }
}
