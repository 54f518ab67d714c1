package org.quadrat.ecology.cocktail;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;

/** Covers by name. A pseudo-species sums its members, and a name that the selection lacks is absent everywhere. */
record TaxonCovers(CommunityMatrix matrix, Map<String, List<String>> pseudoSpecies) {

    int visitCount() {
        return matrix.visitCount();
    }

    BitSet visitsWhere(String name, DoublePredicate condition) {
        double[] isMember = new double[matrix.taxonCount()];
        pseudoSpecies.getOrDefault(name, List.of(name)).stream()
                .mapToInt(member -> Collections.binarySearch(matrix.taxa(), member))
                .filter(taxon -> taxon >= 0)
                .forEach(taxon -> isMember[taxon] = 1);
        double[] covers = matrix.byVisit().times(isMember);
        BitSet visits = new BitSet();
        IntStream.range(0, covers.length)
                .filter(visit -> condition.test(covers[visit]))
                .forEach(visits::set);
        return visits;
    }
}
