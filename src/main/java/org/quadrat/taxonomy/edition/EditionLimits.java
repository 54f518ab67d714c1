package org.quadrat.taxonomy.edition;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "quadrat.checklist")
public interface EditionLimits {
    /** The largest edition that a reviewer can upload. It waits in the database, and passes through memory. */
    @WithDefault("30")
    int uploadMegabytes();
}
