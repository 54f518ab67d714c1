package org.quadrat.archive.occurrence;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of a visit. Equal ones must be one instance, since they are counted by identity.
 *
 * @param coverType the type of the covers that its relevé holds
 * @param exhaustive the groups that were recorded exhaustively
 */
record VisitConditions(
        String coverType,
        String structuralClass,
        @Nullable String moisture,
        @Nullable String physiography,
        Set<ScopeGroup> exhaustive) {}
