package org.quadrat.access;

import java.util.Locale;
import java.util.stream.Stream;

/** A role that holds across the whole archive. Keycloak keeps it as the realm role of the same name. */
public enum SiteRole {
    REVIEWER,
    ADMIN;

    public static SiteRole labelled(String label) {
        return Stream.of(values())
                .filter(role -> role.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("The role must be reviewer or admin."));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
