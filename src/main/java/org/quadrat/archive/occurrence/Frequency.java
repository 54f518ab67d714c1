package org.quadrat.archive.occurrence;

/**
 * How often a taxon occurs in the visits of one class.
 *
 * @param present visits that hold it, whatever their scope
 * @param surveys exhaustive surveys that settle whether it was there
 * @param surveysHolding those of them that hold it
 */
public record Frequency(String term, int present, int surveys, int surveysHolding) {
    /** Other surveys are left out on both sides: counting only their presences would inflate it. */
    public double percent() {
        return surveys == 0 ? 0 : 100.0 * surveysHolding / surveys;
    }

    Frequency plus(Frequency other) {
        return new Frequency(
                term, present + other.present, surveys + other.surveys, surveysHolding + other.surveysHolding);
    }
}
