package org.quadrat.archive.place;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The part of the world that the archive covers. A western edge greater than the eastern one crosses 180°. */
@ConfigMapping(prefix = "quadrat.region")
public interface ArchiveRegion {
    @WithDefault("50.4")
    double south();

    @WithDefault("71.6")
    double north();

    @WithDefault("172")
    double west();

    @WithDefault("-124")
    double east();

    default boolean contains(double latitude, double longitude) {
        boolean withinLongitudes = west() <= east()
                ? longitude >= west() && longitude <= east()
                : Math.abs(longitude) <= 180 && (longitude >= west() || longitude <= east());
        return withinLongitudes && latitude >= south() && latitude <= north();
    }
}
