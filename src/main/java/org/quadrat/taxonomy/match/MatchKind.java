package org.quadrat.taxonomy.match;

import java.util.Locale;

/** How a suggestion relates to the written name. */
public enum MatchKind {
    EXACT("Exact"),
    CODE("Taxon code"),
    EARLIER_DECISION("Decided before"),
    MISAPPLIED("Misapplied name"),
    OTHER_RANK("Other rank"),
    SPELLING("Near spelling"),
    DOUBTFUL("Qualified name"),
    HYBRID("Listed hybrid"),
    OTHER_GENUS("Other genus"),
    ABBREVIATION("Abbreviation"),
    SEGREGATE("Part of a former species"),
    HIGHER_RANK("Higher rank"),
    LIFE_FORM("Life form"),
    SIMILAR("Similar name");

    private final String label;

    MatchKind(String label) {
        this.label = label;
    }

    /** For pages. */
    public String label() {
        return label;
    }

    /** For the API and downloads, such as {@code higher_rank}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
