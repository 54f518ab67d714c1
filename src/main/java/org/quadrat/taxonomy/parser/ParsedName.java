package org.quadrat.taxonomy.parser;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a written name. Genus and epithets are folded, and empty where absent.
 *
 * @param hybridSign whether the name is that of a named hybrid, as in Picea ×lutzii
 * @param other the second parent of a hybrid formula, or the second of two alternatives
 * @param speciesAuthors the words that look like authors and stand before a lower epithet, as written
 * @param authors those that follow the last epithet
 * @param remarks every word that has no other place
 */
public record ParsedName(
        String genus,
        String epithet,
        List<Lower> lower,
        boolean hybridSign,
        Set<Qualifier> qualifiers,
        @Nullable ParsedName other,
        String speciesAuthors,
        String authors,
        List<String> remarks) {

    /** An epithet below species. */
    public record Lower(Rank rank, String epithet) {}

    public static ParsedName of(String written) {
        return NameParser.parse(written);
    }

    public boolean hasEpithet() {
        return !epithet.isEmpty();
    }

    public boolean has(Qualifier qualifier) {
        return qualifiers.contains(qualifier);
    }

    /** Whether nothing but a name and its authors was written. */
    public boolean isPlain() {
        return qualifiers.isEmpty() && remarks.isEmpty();
    }

    /** The last epithet below species, or an empty text. */
    public String lowerEpithet() {
        return lower.isEmpty() ? "" : lower.get(lower.size() - 1).epithet();
    }

    /** The name without authors, qualifiers or remarks, in the form of {@link Spelling#key}. */
    public String key() {
        StringJoiner key = new StringJoiner(" ")
                .add(genus)
                .add(hybridSign ? Spelling.HYBRID_SIGN : "")
                .add(epithet);
        lower.forEach(it -> key.add(it.rank().abbreviation()).add(it.epithet()));
        return Spelling.tidy(key.toString());
    }
}
