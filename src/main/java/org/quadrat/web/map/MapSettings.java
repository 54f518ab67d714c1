package org.quadrat.web.map;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an operator may draw beneath the sites: another base map, and a layer for close zooms. */
@ConfigMapping(prefix = "quadrat.map")
public interface MapSettings {
    /** Holds {@code land.topo.json} and {@code places.json}, in place of the bundled ones. */
    Optional<Path> baseFolder();

    /** The address of Web Mercator tiles, with {z}, {x} and {y}. */
    Optional<String> tileUrl();

    Optional<String> wmsUrl();

    Optional<String> wmsLayers();

    /** Shown on the map with the operator's layer. */
    Optional<String> layerCredit();

    /** The operator's layer shows once a pixel covers fewer metres than this. */
    @WithDefault("300")
    int layerBelowMetres();

    /** Where browsers fetch the operator's layer, for the content security policy. */
    default Optional<String> layerOrigin() {
        return tileUrl()
                .or(this::wmsUrl)
                .map(Pattern.compile("^https?://[\\w.:\\[\\]-]+(?=[/?]|$)")::matcher)
                .filter(Matcher::find)
                .map(Matcher::group);
    }
}
