package org.quadrat.archive.occurrence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quadrat.archive.listing.VisitCount;

/** How many visits hold a taxon in each class of cover, for one cover type. */
public record CoverSpread(String coverType, List<VisitCount> classes, int visits) {
    private static final int[] UPPER_LIMITS = {0, 1, 5, 10, 25, 50, 75};

    /** Half the finest step that the archive keeps, so that a sum of floats stays in its class. */
    private static final float ROUNDING = 0.0005f;

    /** The cover type with most visits comes first. */
    static List<CoverSpread> of(List<Releve> releves, BitSet taxa) {
        Map<String, int[]> byType = new TreeMap<>();
        for (Releve releve : releves) {
            float cover = releve.coverOf(taxa);
            if (!Float.isNaN(cover)) {
                int[] counts =
                        byType.computeIfAbsent(releve.setting.coverType(), type -> new int[UPPER_LIMITS.length + 1]);
                counts[classOf(cover)]++;
            }
        }
        return byType.entrySet().stream()
                .map(type -> of(type.getKey(), type.getValue()))
                .sorted(Comparator.comparingInt(CoverSpread::visits).reversed())
                .toList();
    }

    private static CoverSpread of(String coverType, int[] counts) {
        return new CoverSpread(
                coverType,
                IntStream.range(0, counts.length)
                        .mapToObj(index -> new VisitCount(label(index), counts[index]))
                        .toList(),
                Arrays.stream(counts).sum());
    }

    private static int classOf(float cover) {
        int index = 0;
        while (index < UPPER_LIMITS.length && cover > UPPER_LIMITS[index] + ROUNDING) {
            index++;
        }
        return index;
    }

    private static String label(int index) {
        if (index == 0) {
            return "trace";
        }
        return index == UPPER_LIMITS.length
                ? ">" + UPPER_LIMITS[index - 1]
                : UPPER_LIMITS[index - 1] + "–" + UPPER_LIMITS[index];
    }
}
