package org.quadrat.submission.review;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "quadrat.review")
public interface ReviewSettings {
    /** Whether a reviewer may publish a submission that they worked on. */
    @WithDefault("false")
    boolean allowOwn();
}
