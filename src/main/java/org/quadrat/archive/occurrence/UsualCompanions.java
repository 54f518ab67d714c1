package org.quadrat.archive.occurrence;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** What else grows where some taxa do: the taxa of the visits whose lists are most like theirs. */
final class UsualCompanions {
    /** The visits that are consulted. A long list spans many communities, and gets a visit for each of its taxa. */
    private static final int FEWEST_VISITS = 50;

    /** One shared taxon says nothing of the community. */
    private static final int FEWEST_SHARED = 2;

    /** @param likeness Ochiai's index, but for a factor that all share */
    private record Like(Releve releve, double likeness) {}

    private UsualCompanions() {}

    /** By accepted code, the share of those visits that hold each taxon. */
    static Map<String, Double> of(BitSet given, List<ReleveSet> sets, TaxonNumbers numbers) {
        int most = Math.max(FEWEST_VISITS, given.cardinality());
        PriorityQueue<Like> likest =
                new PriorityQueue<>(Comparator.comparingDouble(Like::likeness).thenComparing(it -> it.releve().visit));
        for (ReleveSet set : sets) {
            int[] shared = set.countHeld(given);
            for (int place = 0; place < shared.length; place++) {
                Releve releve = set.releves.get(place);
                if (shared[place] >= FEWEST_SHARED) {
                    likest.add(new Like(releve, shared[place] / Math.sqrt(releve.taxa.length)));
                }
                if (likest.size() > most) {
                    likest.remove();
                }
            }
        }
        Map<String, Double> shares = new HashMap<>();
        for (Like like : likest) {
            for (int taxon : like.releve().taxa) {
                shares.merge(numbers.taxa().get(taxon).code(), 1.0 / likest.size(), Double::sum);
            }
        }
        return shares;
    }
}
