package org.quadrat.adjudication.worklist;

import org.jspecify.annotations.Nullable;
import org.quadrat.taxonomy.match.NameMatch;
import org.quadrat.taxonomy.match.Suggestion;

/** The matcher's view of one name of a submission. */
public record NameAdvice(NameRow row, NameMatch match) {
    public @Nullable Suggestion first() {
        return match.suggestions().isEmpty() ? null : match.suggestions().get(0);
    }

    /** Fit to accept in bulk: the match is confident, no reviewer has touched it, and the contributor does not differ. */
    public boolean isConfident() {
        Suggestion first = first();
        return first != null
                && match.confident()
                && row.state() == NameState.OPEN
                && row.name().automatic().isEmpty()
                && row.name().proposals().stream().allMatch(first.taxon().name()::equals);
    }
}
