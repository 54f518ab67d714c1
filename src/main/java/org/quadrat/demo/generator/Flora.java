package org.quadrat.demo.generator;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The real taxa from which the demo's communities are made. */
final class Flora {
    record Listing(List<Genus> genera, List<Synonym> synonyms, List<LifeForm> lifeForms) {}

    record Genus(String name, String author, String family, String category, String habit, List<Species> taxa) {}

    record Species(String name, String author, GrowthForm form, boolean introduced) {}

    record Synonym(String name, String author, String accepted) {}

    record LifeForm(String name, String habit) {}

    private final Listing listing;
    private final Map<String, Species> species;

    Flora(Listing listing) {
        this.listing = listing;
        this.species = listing.genera().stream()
                .flatMap(genus -> genus.taxa().stream())
                .collect(Collectors.toMap(Species::name, taxon -> taxon));
    }

    Listing listing() {
        return listing;
    }

    GrowthForm formOf(String name) {
        return Objects.requireNonNull(species.get(name), () -> "The demo's flora lacks " + name)
                .form();
    }

    boolean isSynonym(String name) {
        return listing.synonyms().stream().anyMatch(synonym -> synonym.name().equals(name));
    }
}
