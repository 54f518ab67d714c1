package org.quadrat.exchange;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The most that the formats with a ceiling are asked to hold. */
@ConfigMapping(prefix = "quadrat.export")
public interface ExportLimits {
    /** The rows of an Excel sheet, beside its header. */
    @WithDefault("1048575")
    int workbookRows();

    /** A JUICE table has a line for each taxon, so it is turned around in memory. */
    @WithDefault("65000")
    int juiceVisits();
}
