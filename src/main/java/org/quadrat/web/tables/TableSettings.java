package org.quadrat.web.tables;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "quadrat.tables")
public interface TableSettings {
    /** The rows on a page, unless its address has a {@code limit}. */
    @WithDefault("50")
    int pageRows();

    @WithDefault("1000")
    int mostPageRows();
}
