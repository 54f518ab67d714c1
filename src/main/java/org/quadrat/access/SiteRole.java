package org.quadrat.access;

import java.util.Locale;

/** A role that holds across the whole archive. Keycloak keeps it as the realm role of the same name. */
public enum SiteRole {
    REVIEWER,
    ADMIN;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
