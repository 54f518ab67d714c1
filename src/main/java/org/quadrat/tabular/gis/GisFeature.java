package org.quadrat.tabular.gis;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One thing in a layer.
 *
 * @param attributes as text, in the file's order
 * @param geometry with longitude or easting as x, in the layer's reference system. Null if it has none
 */
public record GisFeature(
        Map<String, String> attributes, @Nullable Geometry geometry) {}
