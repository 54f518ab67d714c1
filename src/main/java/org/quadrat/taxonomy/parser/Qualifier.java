package org.quadrat.taxonomy.parser;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a written name says beside the name itself. Any of these keeps it from being accepted automatically. */
public enum Qualifier {
    DOUBT("Written with doubt.", "cf cfr cff conf confer ? prob probably poss possibly likely maybe perhaps tentative"),
    AFFINITY("Written as like this taxon, but not it.", "aff nr near like prox"),
    /** Not identified further, or given a working label such as a number. */
    UNDETERMINED(
            "Written as not fully identified.",
            "sp spp sps spec species indet unknown unk unkn unid unident unidentified undetermined undet other misc"),
    CONCEPT(
            "Written in a wide or narrow sense, or as some author used the name.",
            "sl ss slat sstr sampl sensu sens lato stricto agg aggr aggregate group grp complex coll type auct auctt auctorum"
                    + " non nec sec pp hort"),
    UNPUBLISHED("Written as new, unpublished or not validly published.", "nov ined nom nud illeg inval"),
    /** A cross, whose other parent may be named. */
    HYBRID("Written as a hybrid.", "hybrid hybrids hyb hybr"),
    ALTERNATIVE("Written as one of two taxa.", "/ or vel vs + |");

    private static final Map<String, Qualifier> BY_SPELLING = new HashMap<>();

    static {
        for (Qualifier qualifier : values()) {
            Stream.of(qualifier.spellings.split(" ", -1)).forEach(spelling -> BY_SPELLING.put(spelling, qualifier));
        }
    }

    private final String meaning;
    private final String spellings;

    Qualifier(String meaning, String spellings) {
        this.meaning = meaning;
        this.spellings = spellings;
    }

    public static Optional<Qualifier> writtenAs(String foldedWord) {
        return Optional.ofNullable(BY_SPELLING.get(foldedWord));
    }

    /** A sentence for a reviewer. */
    public String meaning() {
        return meaning;
    }
}
