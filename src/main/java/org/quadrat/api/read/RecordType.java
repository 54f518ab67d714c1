package org.quadrat.api.read;

import java.util.Locale;

/** The records that have addresses of their own, each a row of one table. */
public enum RecordType {
    PROJECTS("project", "project", "project_code"),
    SITES("site", "site", "site_code"),
    VISITS("visit", "site_visit", "site_visit_code"),
    TAXA("taxon", "taxonomy", "code_akveg"),
    ORGANIZATIONS("organization", "organization", "slug");

    static final String ANY = "{type:projects|sites|visits|taxa|organizations}";

    private final String singular;
    private final String table;
    private final String key;

    RecordType(String singular, String table, String key) {
        this.singular = singular;
        this.table = table;
        this.key = key;
    }

    public String singular() {
        return singular;
    }

    public String table() {
        return table;
    }

    public String key() {
        return key;
    }

    public String path() {
        return "/api/v1/" + name().toLowerCase(Locale.ROOT);
    }
}
