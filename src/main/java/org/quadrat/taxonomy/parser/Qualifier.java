package org.quadrat.taxonomy.parser;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a written name says beside the name itself. Any of these keeps it from being accepted automatically. */
public enum Qualifier {
    /** Probably this taxon. */
    DOUBT("cf cfr ? prob probably poss possibly likely maybe"),
    /** Like this taxon, but not it. */
    AFFINITY("aff nr near like"),
    /** Not identified further, or given a working label such as a number. */
    UNDETERMINED("sp spp sps spec species indet unknown unk unkn unid unident unidentified undetermined other misc"),
    /** The taxon in a wide or narrow sense, or as some author used it. */
    CONCEPT("sl ss slat sstr sensu lato stricto agg aggr aggregate group grp complex coll auct non nec"),
    /** A cross, whose other parent may be named. */
    HYBRID("hybrid hybrids hyb hybr"),
    /** One of two taxa. */
    ALTERNATIVE("/ or + |");

    private static final Map<String, Qualifier> BY_SPELLING = new HashMap<>();

    static {
        for (Qualifier qualifier : values()) {
            Stream.of(qualifier.spellings.split(" ", -1)).forEach(spelling -> BY_SPELLING.put(spelling, qualifier));
        }
    }

    private final String spellings;

    Qualifier(String spellings) {
        this.spellings = spellings;
    }

    static Optional<Qualifier> writtenAs(String foldedWord) {
        return Optional.ofNullable(BY_SPELLING.get(foldedWord));
    }
}
