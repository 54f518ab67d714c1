package org.quadrat.adjudication.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quadrat.taxonomy.Taxon;

/** What a check has seen so far of one original name. */
final class NameTally {
    static final String COLUMNS =
            "submission_id, name_original, records, cover_min, cover_max, visits, proposals, automatic, unmatched_visits";

    private final List<String> visits = new ArrayList<>();
    private final List<String> unmatchedVisits = new ArrayList<>();
    private final Set<String> proposals = new TreeSet<>();
    private final Set<String> automatic = new TreeSet<>();
    private int repeats;
    private @Nullable BigDecimal coverMin;
    private @Nullable BigDecimal coverMax;

    /** Recorded cover repeats what vegetation cover has combined, so it counts only where it stands alone. */
    void noteRepeat() {
        repeats++;
    }

    void add(String visit, @Nullable BigDecimal cover, Optional<Taxon> proposal, Optional<Taxon> match) {
        visits.add(visit);
        proposal.ifPresent(taxon -> proposals.add(taxon.name()));
        match.ifPresentOrElse(taxon -> automatic.add(taxon.name()), () -> unmatchedVisits.add(visit));
        if (cover != null && cover.signum() >= 0) {
            coverMin = coverMin == null ? cover : coverMin.min(cover);
            coverMax = coverMax == null ? cover : coverMax.max(cover);
        }
    }

    List<@Nullable Object> row(UUID submission, String original) {
        return Arrays.asList(
                submission,
                original,
                visits.size() > repeats ? visits.size() - repeats : repeats,
                coverMin,
                coverMax,
                distinct(visits),
                List.copyOf(proposals),
                List.copyOf(automatic),
                distinct(unmatchedVisits));
    }

    private static List<String> distinct(List<String> codes) {
        return List.copyOf(new TreeSet<>(codes));
    }
}
