package org.quadrat.archive.taxon;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.quadrat.access.NoSuchRecord;
import org.quadrat.archive.RecordLimits;
import org.quadrat.archive.census.Census;
import org.quadrat.archive.census.Censuses;
import org.quadrat.archive.census.TaxonShare;
import org.quadrat.taxonomy.Taxon;

/** Walks down the checklist: categories, their families, a family's genera and a genus's taxa. */
@ApplicationScoped
public class TaxonBrowser {
    /** The whole checklist. */
    public record Root(List<Branch> categories, int taxa, int names, int recorded, List<TaxonShare> commonest) {}

    /** What lies in one branch: smaller branches or, in a genus, taxa. */
    public record Contents(Branch branch, List<Branch> branches, List<TaxonShare> taxa, List<TaxonShare> commonest) {}

    private final Censuses censuses;
    private final RecordLimits limits;

    TaxonBrowser(Censuses censuses, RecordLimits limits) {
        this.censuses = censuses;
        this.limits = limits;
    }

    public Root root() {
        Census census = censuses.seen();
        List<TaxonShare> recorded = census.recorded();
        return new Root(
                Branch.of(Tier.CATEGORY, census.acceptedTaxa(), census),
                census.acceptedTaxa().size(),
                census.checklist().taxa().size(),
                recorded.size(),
                recorded.stream().limit(limits.commonestTaxa()).toList());
    }

    /** @param path the group picked at each tier that is given; the narrowest is the one opened */
    public Contents open(Map<Tier, String> path) {
        Tier tier = Collections.max(path.keySet());
        Predicate<Taxon> within = taxon -> path.entrySet().stream()
                .allMatch(step -> step.getKey().of(taxon).equalsIgnoreCase(step.getValue()));
        Census census = censuses.seen();
        List<Taxon> taxa = census.acceptedTaxa().stream().filter(within).toList();
        if (taxa.isEmpty()) {
            throw new NoSuchRecord(tier.label());
        }
        return new Contents(
                Branch.of(tier, taxa, census).get(0),
                switch (tier) {
                    case CATEGORY -> Branch.of(Tier.FAMILY, taxa, census);
                    case FAMILY -> Branch.of(Tier.GENUS, taxa, census);
                    case GENUS -> List.of();
                },
                tier == Tier.GENUS ? census.sharesOf(taxa) : List.of(),
                census.recorded().stream()
                        .filter(share -> within.test(share.taxon()))
                        .limit(limits.commonestTaxa())
                        .toList());
    }
}
