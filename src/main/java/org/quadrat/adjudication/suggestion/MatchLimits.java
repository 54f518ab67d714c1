package org.quadrat.adjudication.suggestion;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How much one call of the matcher may ask, and how much of the archive it consults. */
@ConfigMapping(prefix = "quadrat.names")
public interface MatchLimits {
    /** The most names in one pasted list or API call. */
    @WithDefault("1000")
    int listLength();

    /** The names that autocomplete offers. */
    @WithDefault("12")
    int completions();

    /** Counting a taxon's records stops here. Long before, more of them cease to move a suggestion. */
    @WithDefault("500")
    int recordsCounted();

    /** The published sites around a dataset that are searched for the nearest record of a taxon. */
    @WithDefault("1000")
    int neighbouringSites();
}
