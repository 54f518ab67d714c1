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

    static final double SPECIES_OF_UNLISTED_RANK = 72;
    static final double RELATED_GENUS = 66;
    /** All that the checklist lists under an unlisted species is now one species. */
    static final double ONLY_SEGREGATE = 62;

    static final double SAME_ROOT = 58;
    static final double ABBREVIATION = 54;
    /** The fallback. What stands above it is convincing, and what stands below is only worth a look. */
    static final double GENUS = 50;
    /** Just under the genus, so that a segregate which is often recorded nearby overtakes it. */
    static final double ONE_OF_SEGREGATES = 44;

    static final double SIMILAR = 36;
    static final double LIFE_FORM_OF_BEST = 34;
    static final double GUESS = 15;

    static final double PER_SLIP = 5;
    /** The most that frequency and nearness add together: less than two slips. */
    static final double MOST_FROM_RECORDS = 8;
    /** Breaks ties only. */
    static final double NUDGE = 0.5;
    /** A first suggestion this strong, with a lead of one slip or more, is confident. */
    static final double CONFIDENT = 80;

    private RuleWeights() {}
}
