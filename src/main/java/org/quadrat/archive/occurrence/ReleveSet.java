package org.quadrat.archive.occurrence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The relevés that one project made on one project's sites, which are seen or hidden together. They are indexed by
 * taxon, and a change to a project rebuilds no index but its own.
 */
final class ReleveSet {

    /** Is shown each relevé that holds a taxon. */
    interface Holders {

        /** Whether a relevé with this weight of it is worth looking at. */
        boolean wants(float weight);

        void take(Releve releve);
    }

    final int projectId;
    final int siteProjectId;

    /** In order of code. */
    final List<Releve> releves;

    /** The places of those that confirm some absence. */
    final int[] withAbsences;

    final Map<VisitConditions, Long> visitsBySetting;

    private final String[] codes;

    /** The recorded taxa, ascending. The records of {@code taxa[i]} lie from {@code starts[i]} to {@code starts[i + 1]} in the next two. */
    private final int[] taxa;

    private final int[] starts;
    private final int[] holders;
    private final float[] weights;

    ReleveSet(int projectId, int siteProjectId, List<Releve> unordered) {
        this.projectId = projectId;
        this.siteProjectId = siteProjectId;
        releves = unordered.stream()
                .sorted(Comparator.comparing(releve -> releve.visit))
                .toList();
        codes = releves.stream().map(releve -> releve.visit).toArray(String[]::new);
        withAbsences = IntStream.range(0, releves.size())
                .filter(place -> releves.get(place).confirmedAbsent.length > 0)
                .toArray();
        visitsBySetting = Map.copyOf(
                releves.stream().collect(Collectors.groupingBy(releve -> releve.setting, Collectors.counting())));
        BitSet recorded = new BitSet();
        releves.forEach(releve -> Arrays.stream(releve.taxa).forEach(recorded::set));
        taxa = recorded.stream().toArray();
        int[] next = new int[recorded.length()];
        releves.forEach(releve -> Arrays.stream(releve.taxa).forEach(taxon -> next[taxon]++));
        starts = new int[taxa.length + 1];
        for (int index = 0; index < taxa.length; index++) {
            starts[index + 1] = starts[index] + next[taxa[index]];
            next[taxa[index]] = starts[index];
        }
        holders = new int[starts[taxa.length]];
        weights = new float[holders.length];
        for (int holder = 0; holder < releves.size(); holder++) {
            Releve releve = releves.get(holder);
            for (int index = 0; index < releve.taxa.length; index++) {
                int place = next[releve.taxa[index]]++;
                holders[place] = holder;
                weights[place] = releve.weight(index);
            }
        }
    }

    @Nullable
    Releve find(String visit) {
        boolean inRange = visit.compareTo(codes[0]) >= 0 && visit.compareTo(codes[codes.length - 1]) <= 0;
        int index = inRange ? Arrays.binarySearch(codes, visit) : -1;
        return index < 0 ? null : releves.get(index);
    }

    /** Adds the number of relevés that hold each taxon. */
    void countInto(int[] visitsByTaxon) {
        for (int index = 0; index < taxa.length; index++) {
            visitsByTaxon[taxa[index]] += starts[index + 1] - starts[index];
        }
    }

    /** Their places in {@link #releves}. */
    BitSet holdingAny(BitSet wanted) {
        BitSet found = new BitSet();
        int first = Arrays.binarySearch(taxa, wanted.nextSetBit(0));
        for (int index = first < 0 ? -first - 1 : first;
                index < taxa.length && taxa[index] < wanted.length();
                index++) {
            if (wanted.get(taxa[index])) {
                for (int place = starts[index]; place < starts[index + 1]; place++) {
                    found.set(holders[place]);
                }
            }
        }
        return found;
    }

    /** For each of {@link #releves}, how many of these taxa it holds. */
    int[] countHeld(BitSet wanted) {
        int[] held = new int[releves.size()];
        wanted.stream()
                .map(taxon -> Arrays.binarySearch(taxa, taxon))
                .filter(index -> index >= 0)
                .forEach(index -> {
                    for (int place = starts[index]; place < starts[index + 1]; place++) {
                        held[holders[place]]++;
                    }
                });
        return held;
    }

    void showHolders(int taxon, Holders viewer) {
        int index = Arrays.binarySearch(taxa, taxon);
        if (index >= 0) {
            for (int place = starts[index]; place < starts[index + 1]; place++) {
                if (viewer.wants(weights[place])) {
                    viewer.take(releves.get(holders[place]));
                }
            }
        }
    }
}
