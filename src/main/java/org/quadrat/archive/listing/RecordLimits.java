package org.quadrat.archive.listing;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How much the pages of projects, sites, visits and taxa list. */
@ConfigMapping(prefix = "quadrat.records")
public interface RecordLimits {
    @WithDefault("100")
    int projectsPerPage();

    @WithDefault("25")
    int visitsPerPage();

    /** Commonest taxa of a project or of the archive, and companions of a taxon. */
    @WithDefault("15")
    int commonestTaxa();

    /** Nearby visits, and similar ones. */
    @WithDefault("6")
    int relatedVisits();

    @WithDefault("50")
    int nearbyKm();

    /** Visits of a site that stand side by side. */
    @WithDefault("12")
    int comparedVisits();

    /** Search results of each kind. */
    @WithDefault("20")
    int searchResults();

    /** Addresses in one sitemap file. The protocol allows no more than the default. */
    @WithDefault("50000")
    int sitemapAddresses();
}
