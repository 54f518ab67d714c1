package org.quadrat.archive.occurrence;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadrat.archive.place.ArchiveRegion.ScopeCategories;
import org.quadrat.taxonomy.Taxon;

/** The three groups for which a visit states how completely it recorded. */
@SuppressWarnings("ImmutableEnumChecker") // The function holds no state.
public enum ScopeGroup {
    VASCULAR("vascular plants", ScopeCategories::vascular),
    BRYOPHYTE("bryophytes", ScopeCategories::bryophyte),
    LICHEN("lichens", ScopeCategories::lichen);

    private final String label;
    private final Function<ScopeCategories, Set<String>> categories;

    ScopeGroup(String label, Function<ScopeCategories, Set<String>> categories) {
        this.label = label;
        this.categories = categories;
    }

    /** Empty for a label such as Forb, which a survey leaves out just because it named its plants. */
    public static Optional<ScopeGroup> of(Taxon taxon, ScopeCategories categories) {
        return Stream.of(values())
                .filter(group -> !taxon.traits().isLifeForm())
                .filter(group -> group.categories.apply(categories).contains(taxon.category()))
                .findFirst();
    }

    public String label() {
        return label;
    }
}
