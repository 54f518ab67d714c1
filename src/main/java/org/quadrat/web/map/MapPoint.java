package org.quadrat.web.map;

import org.jspecify.annotations.Nullable;

/**
 * A point that a page gives to its map, in degrees of the archive's datum.
 *
 * @param href where its label leads
 * @param errorMetres the radius of the circle drawn around it
 */
public record MapPoint(
        double longitude,
        double latitude,
        String label,
        @Nullable String href,
        @Nullable Double errorMetres) {}
