package org.quadrat.archive.census;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** The living taxa of some visits, all of which the viewer may see. */
public final class Census {
    private final TaxonNumbers numbers;
    private final List<Releve> releves;
    private volatile @Nullable List<TaxonShare> recorded;

    Census(TaxonNumbers numbers, List<Releve> releves) {
        this.numbers = numbers;
        this.releves = releves;
    }

    public Checklist checklist() {
        return numbers.checklist();
    }

    /** The checklist's accepted taxa, recorded or not, in order of name. */
    public List<Taxon> acceptedTaxa() {
        return numbers.taxa();
    }

    public int visits() {
        return releves.size();
    }

    /** Rows of vegetation cover, the dead and the absent included. */
    public long coverRecords() {
        return releves.stream().mapToLong(releve -> releve.coverRecords).sum();
    }

    public Census ofProject(int projectId) {
        return where(releve -> releve.setting.projectId() == projectId);
    }

    /** Each recorded taxon by itself, without its lower ranks, commonest first. */
    public List<TaxonShare> recorded() {
        List<TaxonShare> known = recorded;
        if (known == null) {
            known = tally();
            recorded = known;
        }
        return known;
    }

    private List<TaxonShare> tally() {
        int[] visits = new int[numbers.taxa().size()];
        for (Releve releve : releves) {
            for (int taxon : releve.taxa) {
                visits[taxon]++;
            }
        }
        return IntStream.range(0, visits.length)
                .filter(taxon -> visits[taxon] > 0)
                .mapToObj(taxon -> new TaxonShare(numbers.taxa().get(taxon), visits[taxon], releves.size()))
                .sorted(Comparator.comparingInt(TaxonShare::visits).reversed())
                .toList();
    }

    /** These taxa of one genus, each with those of its lower ranks that are among them. */
    public List<TaxonShare> sharesOf(List<Taxon> taxa) {
        int[] visits = visitsHolding(
                taxa.stream().map(taxon -> Lineage.of(taxon, taxa).members()).toList());
        return IntStream.range(0, visits.length)
                .mapToObj(index -> new TaxonShare(taxa.get(index), visits[index], releves.size()))
                .toList();
    }

    /** For each group, the number of visits that hold any of its taxa. Groups may overlap. */
    public int[] visitsHolding(List<List<Taxon>> groups) {
        int[][] groupsOf = new int[numbers.taxa().size()][0];
        for (int group = 0; group < groups.size(); group++) {
            for (int taxon : numbers.of(groups.get(group)).stream().toArray()) {
                groupsOf[taxon] = ArrayUtils.add(groupsOf[taxon], group);
            }
        }
        int[] visits = new int[groups.size()];
        int[] lastCounted = new int[groups.size()];
        int position = 0;
        for (Releve releve : releves) {
            position++;
            for (int taxon : releve.taxa) {
                for (int group : groupsOf[taxon]) {
                    visits[group] += lastCounted[group] == position ? 0 : 1;
                    lastCounted[group] = position;
                }
            }
        }
        return visits;
    }

    /** The visits most like this one in composition, likest first. None shares no taxon with it. */
    public List<Resemblance> mostLike(String visit, int most) {
        return releves.stream()
                .filter(releve -> releve.visit.equals(visit))
                .findFirst()
                .map(releve -> new BrayCurtis(releve, numbers.taxa().size()).likest(releves, most))
                .orElse(List.of());
    }

    public Distribution distributionOf(Lineage lineage, int mostCompanions) {
        BitSet members = numbers.of(lineage.members());
        Census holding = where(releve -> releve.holdsAny(members));
        List<TaxonShare> companions = holding.recorded().stream()
                .filter(share -> !lineage.members().contains(share.taxon()))
                .limit(mostCompanions)
                .toList();
        return Distribution.of(
                releves, new Evidence(lineage, numbers), CoverSpread.of(holding.releves, members), companions);
    }

    private Census where(Predicate<Releve> wanted) {
        return new Census(numbers, releves.stream().filter(wanted).toList());
    }
}
