package org.quadrat.api.read;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "quadrat.api")
public interface ApiLimits {
    /** The rows of a page, unless the caller asks for another number. */
    @WithDefault("100")
    int usualRows();

    @WithDefault("5000")
    int mostRows();
}
