package org.quadrat.archive.matrix;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.quadrat.catalog.CoverScale;

/**
 * Puts percent cover into the classes of a scale. A scale gives only midpoints, so the ranges are worked out from 100%
 * downward. Each includes its upper bound.
 */
public final class CoverClasses {
    /** Below this percent, scales count plants rather than cover, so their classes have no ranges. */
    private static final BigDecimal COUNTED_BELOW = BigDecimal.valueOf(5);

    private final NavigableMap<BigDecimal, String> byMidpoint = new TreeMap<>();
    private final NavigableMap<BigDecimal, Map.Entry<BigDecimal, String>> byLowerBound = new TreeMap<>();

    public CoverClasses(CoverScale scale) {
        scale.midpoints().forEach((name, midpoint) -> byMidpoint.putIfAbsent(midpoint, name));
        BigDecimal upper = BigDecimal.valueOf(100);
        for (var entry : byMidpoint.tailMap(COUNTED_BELOW, true).descendingMap().entrySet()) {
            // A class that its neighbours subdivide, such as 2 between 2a and 2b, has no range of its own.
            if (entry.getKey().compareTo(upper) < 0) {
                upper = entry.getKey().add(entry.getKey()).subtract(upper);
                byLowerBound.put(upper, Map.entry(entry.getKey(), entry.getValue()));
            }
        }
    }

    /** The class's midpoint and name. */
    public Map.Entry<BigDecimal, String> of(BigDecimal cover) {
        String exact = byMidpoint.get(cover);
        if (exact != null) {
            return Map.entry(cover, exact);
        }
        var ranged = byLowerBound.lowerEntry(cover);
        if (ranged != null) {
            return ranged.getValue();
        }
        var counted = byMidpoint.headMap(COUNTED_BELOW, false);
        return Collections.min(
                (counted.isEmpty() ? byMidpoint : counted).entrySet(),
                Comparator.comparing(entry -> entry.getKey().subtract(cover).abs()));
    }
}
