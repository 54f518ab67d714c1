package org.quadrat.archive.occurrence;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** Numbers the checklist's accepted taxa from zero, in order of name, so that tallies can be arrays. */
final class TaxonNumbers {
    private final Checklist checklist;
    private final List<Taxon> taxa;
    private final Map<String, Integer> numbers = new HashMap<>();

    TaxonNumbers(Checklist checklist) {
        this.checklist = checklist;
        taxa = checklist.taxa().stream().filter(Taxon::isAccepted).toList();
        taxa.forEach(taxon -> numbers.put(taxon.code(), numbers.size()));
        checklist.taxa().forEach(name -> numbers.put(name.code(), requireNonNull(numbers.get(name.acceptedCode()))));
    }

    Checklist checklist() {
        return checklist;
    }

    List<Taxon> taxa() {
        return taxa;
    }

    /** A synonym has its accepted taxon's. Null for a code that came with a later checklist than this one. */
    @Nullable
    Integer of(String code) {
        return numbers.get(code);
    }

    BitSet of(Collection<Taxon> some) {
        BitSet set = new BitSet(taxa.size());
        some.forEach(taxon -> set.set(requireNonNull(numbers.get(taxon.code()))));
        return set;
    }
}
