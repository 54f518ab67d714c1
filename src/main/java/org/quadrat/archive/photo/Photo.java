package org.quadrat.archive.photo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A published photo.
 *
 * @param date its visit's
 * @param licence its own, or else its project's
 * @param taxonName the accepted name of the plant that it shows, if it is of one
 * @param insider whether the viewer may have the original
 */
public record Photo(
        String checksum,
        String visit,
        LocalDate date,
        @Nullable String caption,
        @Nullable BigDecimal directionDeg,
        @Nullable String viewName,
        @Nullable String photographer,
        @Nullable String licence,
        @Nullable String taxonCode,
        @Nullable String taxonName,
        boolean insider) {
    private static final List<String> POINTS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    /** Such as {@code soil pit, facing north}, to the nearest of eight points. Empty if neither is known. */
    public String view() {
        String facing = directionDeg == null
                ? null
                : "facing " + POINTS.get((int) Math.round(directionDeg.doubleValue() / 45) % POINTS.size());
        return listed(viewName, facing);
    }

    public String credit() {
        return listed(photographer, licence);
    }

    /** For someone who cannot see it. */
    public String description() {
        return listed("Photo of visit " + visit, taxonName, view());
    }

    private static String listed(@Nullable String... parts) {
        return Stream.of(parts)
                .filter(Objects::nonNull)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
