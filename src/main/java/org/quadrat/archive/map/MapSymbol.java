package org.quadrat.archive.map;

import org.jspecify.annotations.Nullable;

/**
 * One site or several, drawn as one symbol at their mean position.
 *
 * @param colour their commonest class in the legend
 * @param code the site's, if there is only one
 * @param errorMetres the largest error, if they all lie on one point, or else 0
 * @param generalisedKm the largest cell, if they all lie on one point, or else 0
 */
public record MapSymbol(
        double x,
        double y,
        int count,
        PlaneBox bounds,
        int colour,
        @Nullable String code,
        double errorMetres,
        int generalisedKm) {}
