package org.quadrat.taxonomy.match;

/** How much each line of reasoning counts. Only the order matters, and the gaps that slips and evidence can close. */
final class RuleWeights {
    static final double EXACT = 120;
    static final double EARLIER_DECISION = 105;
    /** The listed name says all that was written: Carex for Carex sp., or the same epithets at another rank. */
    static final double AS_WRITTEN = 92;
    /** A variety or subspecies that repeats the species' epithet, which stands for the species. */
    static final double AUTONYM = 91;
    /** Before the cost of its slips. */
    static final double NEAR_SPELLING = 90;
    /** One slip in the name as a whole, wherever its spaces are. It yields to one slip within a word. */
    static final double NEAR_WHOLE_NAME = 83;

    /** A code of a usual shape, before the cost of anything odd about it. */
    static final double FIELD_CODE = 86;

    static final double SPECIES_OF_UNLISTED_RANK = 72;
    static final double RELATED_GENUS = 66;
    /** All that the checklist lists under an unlisted species is now one species. */
    static final double ONLY_SEGREGATE = 62;

    /** A genus that is named after other words, or in English. */
    static final double NAMED_LATER = 58;

    static final double GARBLED_GENUS = 54;

    /** The fallback. What stands above it is convincing, and what stands below is only worth a look. */
    static final double GENUS = 50;
    /** For one of several taxa that may be meant. It overtakes the genus if it is often recorded in such places. */
    static final double JUST_UNDER_GENUS = 44;

    static final double SIMILAR = 36;
    /** What the parts of a scattered genus have in common. */
    static final double SHARED_LIFE_FORM = 34;

    static final double GUESS = 15;

    static final double PER_SLIP = 5;
    // When two names fit about equally well, the taxon that is commoner, nearer or at home among the others comes
    // first.
    static final double MOST_FROM_FREQUENCY = 4;
    static final double MOST_FROM_NEARNESS = 3;
    static final double MOST_FROM_COMPANIONS = 3;

    /** The list has the taxon under its proper name too. */
    static final double IN_SAME_LIST = 3;

    /** The most that it adds to have many names, as widespread species and large genera do. */
    static final double MOST_FROM_RENOWN = 2;

    /** Breaks ties only. */
    static final double NUDGE = 0.5;
    /** A first suggestion this strong, with a lead of one slip or more, is confident. */
    static final double CONFIDENT = 80;

    private RuleWeights() {}
}
