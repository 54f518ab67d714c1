package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.LatinWord;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Qualifier;
import org.quadrat.taxonomy.parser.Spelling;

/** The Latin names of a checklist, arranged by the genus and epithet that they are written with. */
final class NameIndex {
    /** A variety, subspecies or form. */
    record Lower(Taxon taxon, LatinWord epithet) {}

    /** A binomial. Its own row is missing where the checklist lists only names below it. */
    record Species(String genus, LatinWord epithet, List<Taxon> rows, List<Lower> lower) {}

    /** The first word of some names. Its own row is missing where the checklist has moved them all elsewhere. */
    record Genus(LatinWord word, List<Taxon> rows, Map<String, Species> species, List<Taxon> names) {}

    /** A hybrid listed under the names of its parents. */
    record Formula(Taxon taxon, ParsedName parents) {}

    private final TreeMap<String, Genus> genera = new TreeMap<>();
    private final List<Genus> generaInOrder;
    private final Map<String, List<Species>> speciesByStem = new HashMap<>();
    private final Map<String, LatinWord> words = new HashMap<>();
    private final Map<String, Integer> nameCounts = new HashMap<>();
    private final Set<String> hybridCodes = new HashSet<>();
    private final List<Formula> formulas = new ArrayList<>();

    NameIndex(Checklist checklist) {
        checklist.taxa().stream().filter(it -> !it.traits().isLifeForm()).forEach(this::add);
        // Every misspelt genus is held against all of them, and a list is much quicker to walk than a tree.
        generaInOrder = List.copyOf(genera.values());
    }

    private void add(Taxon taxon) {
        ParsedName name = ParsedName.of(taxon.name());
        Genus genus = genera.computeIfAbsent(
                name.genus(), it -> new Genus(word(it), new ArrayList<>(), new TreeMap<>(), new ArrayList<>()));
        genus.names().add(taxon);
        if (name.hybridSign() || name.has(Qualifier.HYBRID)) {
            hybridCodes.add(taxon.code());
        }
        Stream.of(taxon.genus(), Spelling.speciesOf(taxon.acceptedName()), taxon.acceptedName())
                .distinct()
                .forEach(holder -> nameCounts.merge(holder, 1, Integer::sum));
        if (name.other() != null) {
            formulas.add(new Formula(taxon, name));
        } else if (!name.hasEpithet()) {
            // A section or a labelled part of a genus is not the genus.
            if (name.remarks().isEmpty()) {
                genus.rows().add(taxon);
            }
        } else {
            Species species = genus.species().computeIfAbsent(name.epithet(), it -> newSpecies(name));
            if (!name.lower().isEmpty()) {
                species.lower().add(new Lower(taxon, word(name.lowerEpithet())));
            } else if (name.remarks().isEmpty()) {
                species.rows().add(taxon);
            }
        }
    }

    private Species newSpecies(ParsedName name) {
        Species species = new Species(name.genus(), word(name.epithet()), new ArrayList<>(), new ArrayList<>());
        speciesByStem
                .computeIfAbsent(species.epithet().stem(), it -> new ArrayList<>())
                .add(species);
        return species;
    }

    private LatinWord word(String text) {
        return words.computeIfAbsent(text, LatinWord::new);
    }

    Optional<Genus> genus(String word) {
        return Optional.ofNullable(genera.get(word));
    }

    Collection<Genus> genera() {
        return generaInOrder;
    }

    Collection<Genus> generaStartingWith(String start) {
        return genera.subMap(start, start + Character.MAX_VALUE).values();
    }

    /** The species of any genus with this epithet, in whichever gender and spelling. */
    List<Species> speciesWithStem(LatinWord epithet) {
        return speciesByStem.getOrDefault(epithet.stem(), List.of());
    }

    /** Whether some listed name has this very word, which makes it unlikely to be a slip. */
    boolean isListedWord(String word) {
        return words.containsKey(word);
    }

    /** How many listed names lead to a taxon's accepted name, or to one below it. */
    int namesWithin(Taxon taxon) {
        return nameCounts.getOrDefault(taxon.acceptedName(), 0);
    }

    boolean isHybrid(Taxon taxon) {
        return hybridCodes.contains(taxon.code());
    }

    List<Formula> formulas() {
        return formulas;
    }
}
