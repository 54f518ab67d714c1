package org.quadrat.http.download;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "quadrat.downloads")
public interface DownloadSettings {

    /** The disk space for public downloads that are kept, compressed, to be sent again. */
    @WithDefault("2048")
    int keptMegabytes();
}
