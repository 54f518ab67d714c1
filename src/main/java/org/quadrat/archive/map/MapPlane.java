package org.quadrat.archive.map;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The plane on which sites are placed, and how many are kept ready on it. */
@ConfigMapping(prefix = "quadrat.map")
public interface MapPlane {
    /** A projection in metres that PostGIS knows. The default is NAD83 Alaska Albers. */
    @WithDefault("3338")
    int srid();

    /** The sites that are kept in memory, over all selections and colourings. */
    @WithDefault("1500000")
    int cachedSites();
}
