package org.quadrat.archive.census;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What visits say of one taxon. */
final class Evidence {
    enum Verdict {
        PRESENT,
        CONFIRMED_ABSENT,
        IMPLIED_ABSENT,
        UNKNOWN
    }

    private final BitSet members;
    private final BitSet above;
    private final BitSet itselfOrAbove;
    private final @Nullable ScopeGroup group;

    Evidence(Lineage lineage, TaxonNumbers numbers) {
        members = numbers.of(lineage.members());
        above = numbers.of(lineage.above());
        itselfOrAbove = numbers.of(List.of(lineage.taxon()));
        itselfOrAbove.or(above);
        group = ScopeGroup.of(lineage.taxon()).orElse(null);
    }

    Verdict in(Releve releve) {
        if (releve.holdsAny(members)) {
            return Verdict.PRESENT;
        }
        if (releve.confirmsAbsenceOfAny(itselfOrAbove)) {
            return Verdict.CONFIRMED_ABSENT;
        }
        // A plant that was named only to genus, or to species, may have been this one.
        return isExhaustive(releve) && !releve.holdsAny(above) ? Verdict.IMPLIED_ABSENT : Verdict.UNKNOWN;
    }

    boolean isExhaustive(Releve releve) {
        return group != null && releve.setting.exhaustive().contains(group);
    }
}
