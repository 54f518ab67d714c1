package org.quadrat.demo.generator;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A kind of soil, with its horizons from the surface down. */
record Soil(String soilClass, boolean cryoturbated, List<Horizon> horizons) {

    /** {@code primary} and {@code secondary} are each a master letter and then its suffixes. */
    record Horizon(
            List<String> primary,
            List<String> secondary,
            Span thicknessCm,
            Colour colour,
            @Nullable Mineral mineral,
            @Nullable Colour redox) {

        boolean isOrganic() {
            return primary.contains("O");
        }

        Optional<String> restriction() {
            if (primary.contains("R")) {
                return Optional.of("bedrock");
            }
            return primary.contains("f") ? Optional.of("permafrost") : Optional.empty();
        }
    }

    /** Clay and rock fragments are percentages. */
    record Mineral(String texture, int clay, int fragments, String structure) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Colour(String hue, double value, int chroma) {}
}
