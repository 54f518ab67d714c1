package org.quadrat.taxonomy.parser;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A rank below species. */
public enum Rank {
    SUBSPECIES("ssp", "subsp", "subspecies", "subspec", "sbsp", "subssp"),
    VARIETY("var", "variety", "varietas", "v"),
    FORM("f", "fo", "fma", "form", "forma"),
    SUBVARIETY("subvar", "subvariety", "subv"),
    SUBFORM("subf", "subforma", "subform"),
    HYBRID_SUBSPECIES("nothosubsp", "nothossp", "nothosubspecies", "nssp", "nsubsp"),
    HYBRID_VARIETY("nothovar", "nvar", "nothomorph", "nm"),
    CONVARIETY("convar"),
    CULTIVAR("cv", "cultivar"),
    RACE("race", "proles", "prol"),
    MORPH("morph", "lusus"),
    CHEMOTYPE("chemotype"),
    /** A third word with no rank before it. */
    UNSTATED("");

    private static final Map<String, Rank> BY_SPELLING = new HashMap<>();

    static {
        for (Rank rank : EnumSet.complementOf(EnumSet.of(UNSTATED))) {
            Stream.of(rank.spellings.split(" ", -1)).forEach(spelling -> BY_SPELLING.put(spelling, rank));
        }
    }

    private final String abbreviation;
    private final String spellings;

    Rank(String... spellings) {
        this.abbreviation = spellings[0];
        this.spellings = String.join(" ", spellings);
    }

    static Optional<Rank> writtenAs(String foldedWord) {
        return Optional.ofNullable(BY_SPELLING.get(foldedWord));
    }

    /** As the checklist writes it, without the full stop. */
    public String abbreviation() {
        return abbreviation;
    }
}
