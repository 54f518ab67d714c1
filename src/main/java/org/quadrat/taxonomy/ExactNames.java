package org.quadrat.taxonomy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.quadrat.taxonomy.parser.Authorship;
import org.quadrat.taxonomy.parser.ParsedName;
import org.quadrat.taxonomy.parser.Spelling;

/** Finds the names that differ from a written one only in case, spacing, diacritics, authors and rank spelling. */
final class ExactNames {
    /** With no full stop, Carex L is as likely the twelfth unknown sedge. */
    private static final Pattern GENUS_AND_LETTER = Pattern.compile("\\S+ \\p{L}");

    private final Map<String, List<Taxon>> byKey = new HashMap<>();
    private final Map<String, List<Taxon>> byKeyWithAuthor = new HashMap<>();
    private final Map<String, List<Taxon>> byBareKey = new HashMap<>();
    private final Set<String> knownAuthors = new HashSet<>();

    ExactNames(List<Taxon> taxa) {
        for (Taxon taxon : taxa) {
            String key = Spelling.key(taxon.name());
            add(byKey, key, taxon);
            if (!isHybridFormula(taxon.name())) {
                add(byBareKey, Spelling.withoutRanks(key), taxon);
            }
            if (!taxon.authorship().isEmpty()) {
                add(byKeyWithAuthor, key + " " + Spelling.key(taxon.authorship()), taxon);
                knownAuthors.addAll(new Authorship(taxon.authorship()).surnames());
            }
        }
    }

    List<Taxon> find(String written) {
        if (Spelling.hasQuotedPart(written)) {
            return List.of();
        }
        String key = Spelling.key(written);
        List<Taxon> found = withKey(key);
        if (found.isEmpty() && !GENUS_AND_LETTER.matcher(written).matches()) {
            found = byKeyWithAuthor.getOrDefault(key, List.of());
        }
        if (!found.isEmpty()) {
            return found;
        }
        // After a genus alone, any word but its own author may label a morphospecies: Carex A, Sphagnum Green.
        ParsedName name = ParsedName.of(written);
        return name.isPlain() && name.hasEpithet()
                ? withKey(name.key()).stream()
                        .filter(it -> authorClash(name, it).isEmpty())
                        .toList()
                : List.of();
    }

    Optional<String> authorClash(ParsedName name, Taxon listed) {
        return clash(name.authors(), listed).or(() -> clash(name.speciesAuthors(), speciesOf(listed)));
    }

    private Optional<String> clash(String written, Taxon listed) {
        if (written.isEmpty()) {
            return Optional.empty();
        }
        Authorship cited = new Authorship(written);
        boolean agrees = listed.authorship().isEmpty()
                ? cited.cannotBeRemark() && knownAuthors.containsAll(cited.surnames())
                : cited.agreesWith(new Authorship(listed.authorship()));
        if (agrees && !cited.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                listed.authorship().isEmpty() || !cited.cannotBeRemark()
                        ? "“%s” is not listed as the author of %s, and may be a remark."
                                .formatted(written, listed.name())
                        : "The checklist has %s by “%s”, not “%s”. By another author, a name can mean another plant."
                                .formatted(listed.name(), listed.authorship(), written));
    }

    /** The row of the species that a lower name is written in. An unlisted species has no author to compare with. */
    private Taxon speciesOf(Taxon lower) {
        String species = Spelling.speciesOf(lower.name());
        return withKey(Spelling.key(species)).stream()
                .findFirst()
                .orElseGet(() -> new Taxon("", species, null, "", "", species, lower.traits(), false));
    }

    private List<Taxon> withKey(String key) {
        return byKey.getOrDefault(key, byBareKey.getOrDefault(key, List.of()));
    }

    private static boolean isHybridFormula(String name) {
        return name.contains(" × ") || name.contains(" x ");
    }

    private static void add(Map<String, List<Taxon>> index, String key, Taxon taxon) {
        index.computeIfAbsent(key, it -> new ArrayList<>(1)).add(taxon);
    }
}
