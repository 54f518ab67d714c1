package org.quadrat.catalog;

import java.util.Locale;

/** What a person was to a project. Exports map each to their format's own. */
public enum ProjectRole {
    AUTHOR,
    PRINCIPAL_INVESTIGATOR,
    CONTACT,
    FIELD_ASSISTANT,
    TAXONOMIST,
    OTHER;

    public static ProjectRole of(String written) {
        return valueOf(written.toUpperCase(Locale.ROOT).replace(' ', '_'));
    }

    public String written() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
