package org.quadrat.archive.taxon;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.quadrat.archive.listing.RecordLimits;
import org.quadrat.archive.occurrence.OccurrenceIndex;
import org.quadrat.archive.occurrence.TaxonShare;
import org.quadrat.archive.occurrence.VisibleOccurrences;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.taxonomy.Taxon;

/** Walks down the checklist: categories, their families, a family's genera and a genus's taxa. */
@ApplicationScoped
public class TaxonBrowser {
    /** The whole checklist. */
    public record Root(List<TaxonGroup> categories, int taxa, int names, int recorded, List<TaxonShare> commonest) {}

    /** What lies in one branch: smaller branches or, in a genus, taxa. */
    public record Contents(
            TaxonGroup branch, List<TaxonGroup> branches, List<TaxonShare> taxa, List<TaxonShare> commonest) {}

    private final OccurrenceIndex index;
    private final RecordLimits limits;

    TaxonBrowser(OccurrenceIndex index, RecordLimits limits) {
        this.index = index;
        this.limits = limits;
    }

    public Root root() {
        VisibleOccurrences occurrences = index.seen();
        List<TaxonShare> recorded = occurrences.recorded();
        return new Root(
                TaxonGroup.of(BrowseLevel.CATEGORY, occurrences.acceptedTaxa(), occurrences),
                occurrences.acceptedTaxa().size(),
                occurrences.checklist().taxa().size(),
                recorded.size(),
                recorded.stream().limit(limits.commonestTaxa()).toList());
    }

    /** @param path the group picked at each tier that is given; the narrowest is the one opened */
    public Contents open(Map<BrowseLevel, String> path) {
        BrowseLevel tier = Collections.max(path.keySet());
        Predicate<Taxon> within = taxon -> path.entrySet().stream()
                .allMatch(step -> step.getKey().of(taxon).equalsIgnoreCase(step.getValue()));
        VisibleOccurrences occurrences = index.seen();
        List<Taxon> taxa = occurrences.acceptedTaxa().stream().filter(within).toList();
        if (taxa.isEmpty()) {
            throw new NoSuchRecord(tier.label());
        }
        return new Contents(
                TaxonGroup.of(tier, taxa, occurrences).get(0),
                switch (tier) {
                    case CATEGORY -> TaxonGroup.of(BrowseLevel.FAMILY, taxa, occurrences);
                    case FAMILY -> TaxonGroup.of(BrowseLevel.GENUS, taxa, occurrences);
                    case GENUS -> List.of();
                },
                tier == BrowseLevel.GENUS ? occurrences.sharesOf(taxa) : List.of(),
                occurrences.recorded().stream()
                        .filter(share -> within.test(share.taxon()))
                        .limit(limits.commonestTaxa())
                        .toList());
    }
}
