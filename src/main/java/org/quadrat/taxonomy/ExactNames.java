package org.quadrat.taxonomy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/** Finds the names that differ from a written one only in case, spacing, diacritics, authors and rank spelling. */
final class ExactNames {
    private final Map<String, List<Taxon>> byKey = new HashMap<>();
    private final Map<String, List<Taxon>> byKeyWithAuthor = new HashMap<>();
    private final TreeMap<String, List<Taxon>> byBareKey = new TreeMap<>();
    private final Set<String> authorWords = new HashSet<>();

    ExactNames(List<Taxon> taxa) {
        for (Taxon taxon : taxa) {
            String key = Spelling.key(taxon.name());
            add(byKey, key, taxon);
            if (!isHybridFormula(taxon.name())) {
                add(byBareKey, Spelling.withoutRanks(key), taxon);
            }
            if (!taxon.authorship().isEmpty()) {
                add(byKeyWithAuthor, key + " " + Spelling.key(taxon.authorship()), taxon);
                authorWords.addAll(Spelling.words(taxon.authorship()));
            }
        }
    }

    List<Taxon> find(String written) {
        String key = Spelling.key(written);
        List<Taxon> found = withKey(key);
        if (found.isEmpty()) {
            found = byKeyWithAuthor.getOrDefault(key, List.of());
        }
        if (!found.isEmpty()) {
            return found;
        }
        // After a genus alone, any word but its own author may label a morphospecies: Carex A, Sphagnum Green.
        ParsedName name = ParsedName.of(written);
        return name.isPlain() && name.hasEpithet() && isAuthorship(name) ? withKey(name.key()) : List.of();
    }

    private List<Taxon> withKey(String key) {
        return byKey.getOrDefault(key, byBareKey.getOrDefault(key, List.of()));
    }

    /** A capital does not make an author: it may be a misspelt lower epithet or a remark. */
    private boolean isAuthorship(ParsedName name) {
        return name.authors().stream()
                .allMatch(word -> authorWords.containsAll(Spelling.words(word))
                        || (word.endsWith(".") && !abbreviatesLowerEpithet(name, word)));
    }

    private boolean abbreviatesLowerEpithet(ParsedName name, String word) {
        String start = Spelling.withoutRanks(name.key()) + " " + Spelling.key(word);
        String next = byBareKey.ceilingKey(start);
        return next != null && next.startsWith(start);
    }

    private static boolean isHybridFormula(String name) {
        return name.contains(" × ") || name.contains(" x ");
    }

    private static void add(Map<String, List<Taxon>> index, String key, Taxon taxon) {
        index.computeIfAbsent(key, it -> new ArrayList<>(1)).add(taxon);
    }
}
