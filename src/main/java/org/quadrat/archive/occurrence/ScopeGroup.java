package org.quadrat.archive.occurrence;

import java.util.Optional;
import org.quadrat.taxonomy.Taxon;

/** The three groups for which a visit states how completely it recorded. */
public enum ScopeGroup {
    VASCULAR("vascular plants"),
    BRYOPHYTE("bryophytes"),
    LICHEN("lichens");

    private final String label;

    ScopeGroup(String label) {
        this.label = label;
    }

    /** Empty for a label such as Forb, which a survey leaves out just because it named its plants. */
    public static Optional<ScopeGroup> of(Taxon taxon) {
        if (taxon.traits().isLifeForm()) {
            return Optional.empty();
        }
        return switch (taxon.category()) {
            case "eudicot", "monocot", "gymnosperm", "fern", "horsetail", "lycophyte" -> Optional.of(VASCULAR);
            case "moss", "liverwort", "hornwort" -> Optional.of(BRYOPHYTE);
            case "lichen" -> Optional.of(LICHEN);
            default -> Optional.empty();
        };
    }

    public String label() {
        return label;
    }
}
