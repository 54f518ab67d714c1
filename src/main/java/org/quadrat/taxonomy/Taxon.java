package org.quadrat.taxonomy;

import org.jspecify.annotations.Nullable;

/**
 * One name of the checklist. Genus, family, level, category and habit are those of its accepted taxon.
 *
 * @param author as the checklist gives it; {@link #authorship} is the form to show
 * @param keptInUse whether an edition dropped the name while records used it, and no reviewer has looked yet
 */
public record Taxon(
        String code,
        String name,
        @Nullable String author,
        String status,
        String acceptedCode,
        String acceptedName,
        TaxonAttributes traits,
        boolean keptInUse) {

    private static final String NO_AUTHOR = "None";
    private static final String MISAPPLIED = "name misapplied";

    public boolean isAccepted() {
        return name.equals(acceptedName);
    }

    public boolean isMisapplied() {
        return status.equalsIgnoreCase(MISAPPLIED);
    }

    /** The author, or an empty text where there is none. */
    public String authorship() {
        return author == null || author.equals(NO_AUTHOR) ? "" : author;
    }

    public String genus() {
        return traits.genusOf(acceptedName);
    }

    public String family() {
        return traits.family();
    }

    public String level() {
        return traits.level();
    }

    public String category() {
        return traits.category();
    }

    public String habit() {
        return traits.habit();
    }
}
