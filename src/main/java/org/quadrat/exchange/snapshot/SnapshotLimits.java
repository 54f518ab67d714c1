package org.quadrat.exchange.snapshot;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "quadrat.snapshots")
public interface SnapshotLimits {
    /** How many one account may make in 24 hours. Each is stored for good. */
    @WithDefault("20")
    int perDay();

    @WithDefault("50")
    int perPage();
}
