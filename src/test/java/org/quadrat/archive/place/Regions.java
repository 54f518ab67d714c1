package org.quadrat.archive.place;

import io.smallrye.config.SmallRyeConfigBuilder;

/** Regions as an operator sets them. */
public final class Regions {
    public static final String EUROPE = "south=35 north=72 west=-11 east=32";
    public static final String AUSTRALIA = "south=-44 north=-25 west=112 east=154";
    public static final String WORLD = "south=-90 north=90 west=-180 east=180";

    private Regions() {}

    /** @param settings such as {@code south=35 datum=ETRS89}. With none, it is Alaska */
    public static ArchiveRegion of(String settings) {
        SmallRyeConfigBuilder config = new SmallRyeConfigBuilder().withMapping(ArchiveRegion.class);
        for (String setting : settings.split(" ")) {
            if (!setting.isEmpty()) {
                config.withDefaultValue("quadrat.region." + setting.split("=")[0], setting.split("=")[1]);
            }
        }
        return config.build().getConfigMapping(ArchiveRegion.class);
    }
}
