package org.quadrat.archive.census;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of a visit. Many visits share one instance.
 *
 * @param coverType the type of the covers that its relevé holds
 * @param exhaustive the groups that were recorded exhaustively
 */
record Setting(
        int projectId,
        int siteProjectId,
        String coverType,
        String structuralClass,
        @Nullable String moisture,
        @Nullable String physiography,
        Set<ScopeGroup> exhaustive) {}
