package org.quadrat.ecology.classification;

/** The phi coefficient: the correlation between a taxon's presence and membership of a group. */
public final class Fidelity {
    private Fidelity() {}

    /** Zero when the taxon or the group takes in every visit or none, because it then tells nothing. */
    public static double phi(double visits, double inGroup, double presences, double presencesInGroup) {
        double margins = presences * inGroup * (visits - presences) * (visits - inGroup);
        return margins <= 0 ? 0 : (visits * presencesInGroup - presences * inGroup) / Math.sqrt(margins);
    }
}
