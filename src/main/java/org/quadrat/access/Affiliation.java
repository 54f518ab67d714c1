package org.quadrat.access;

import org.jspecify.annotations.Nullable;

/** A membership, with the person and the organization named. */
public record Affiliation(
        String accountId,
        String username,
        String fullName,
        @Nullable String email,
        String organization,
        String slug,
        OrganizationRole role) {}
