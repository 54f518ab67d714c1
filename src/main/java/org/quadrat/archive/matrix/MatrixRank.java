package org.quadrat.archive.matrix;

import java.util.Locale;
import java.util.regex.Pattern;
import org.quadrat.taxonomy.Taxon;

/** The rank at which taxa are merged into columns. A record identified only to a higher rank keeps its own column. */
public enum MatrixRank {
    TAXON,
    SPECIES,
    GENUS,
    FAMILY,
    HABIT;

    private static final Pattern BELOW_SPECIES = Pattern.compile(" (?:ssp|subsp|var|f)\\. .*");

    public String parameter() {
        return name().toLowerCase(Locale.ROOT);
    }

    String columnOf(Taxon accepted) {
        return switch (this) {
            case TAXON -> accepted.name();
            case SPECIES -> BELOW_SPECIES.matcher(accepted.name()).replaceFirst("");
            case GENUS -> accepted.genus();
            case FAMILY -> accepted.family();
            case HABIT -> accepted.habit();
        };
    }
}
