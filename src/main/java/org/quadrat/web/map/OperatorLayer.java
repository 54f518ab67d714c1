package org.quadrat.web.map;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The layer that an operator has added for close zooms.
 *
 * @param wmsLayers null for a layer of tiles
 */
public record OperatorLayer(String url, @Nullable String wmsLayers, String credit, int belowMetres) {
    static Optional<OperatorLayer> of(MapSettings settings) {
        String wmsLayers =
                settings.tileUrl().isPresent() ? null : settings.wmsLayers().orElse("");
        return settings.tileUrl()
                .or(settings::wmsUrl)
                .map(url -> new OperatorLayer(
                        url, wmsLayers, settings.layerCredit().orElse(""), settings.layerBelowMetres()));
    }
}
