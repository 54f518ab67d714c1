package org.quadrat.access;

import java.util.Locale;

/** A person's role in one organization. Each includes those before it. */
public enum OrganizationRole {
    /** Reads the organization's private data. */
    MEMBER,
    /** Submits for it. */
    CONTRIBUTOR,
    /** Adds and removes its members and edits its projects. */
    MANAGER;

    public boolean includes(OrganizationRole other) {
        return compareTo(other) >= 0;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
