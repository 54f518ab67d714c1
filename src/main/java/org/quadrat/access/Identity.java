package org.quadrat.access;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A person as Keycloak vouches for them. */
public record Identity(
        String accountId,
        String username,
        String fullName,
        @Nullable String email,
        Set<String> roles) {}
