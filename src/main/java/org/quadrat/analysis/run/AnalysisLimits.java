package org.quadrat.analysis.run;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How much of one copy of the application analyses may take. */
@ConfigMapping(prefix = "quadrat.analysis")
public interface AnalysisLimits {
    /** The most analyses that run at once. */
    @WithDefault("2")
    int running();

    /** The most that wait for their turn. */
    @WithDefault("8")
    int waiting();

    @WithDefault("10m")
    Duration longestRun();

    /** A run is cancelled when nobody has asked after it for this long. */
    @WithDefault("20s")
    Duration abandonedAfter();

    /** How long a page waits for its result before it shows progress instead. */
    @WithDefault("3s")
    Duration pageWait();

    /** The most results that are kept. They give way sooner if memory is short. */
    @WithDefault("50")
    int keptResults();
}
