package org.quadrat.archive.soil;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.quadrat.archive.facts.FactTable;
import org.quadrat.catalog.Field;

/** A visit's horizons from the top down. */
public record SoilProfile(List<Horizon> horizons, List<Field> measures) {
    private static final Pattern SHOWN_AS_NAME_OR_COLOUR = Pattern.compile("horizon_.*|.*_(hue_code|value|chroma)");

    public static SoilProfile of(FactTable rows) {
        return new SoilProfile(
                rows.rows().stream()
                        .sorted(Comparator.comparing(row -> requireNonNull(row.number("horizon_order"))))
                        .map(Horizon::new)
                        .toList(),
                rows.columns().stream()
                        .filter(field ->
                                !SHOWN_AS_NAME_OR_COLOUR.matcher(field.name()).matches())
                        .toList());
    }

    public boolean hasMatrixColours() {
        return horizons.stream().anyMatch(it -> !it.matrix().notation().isEmpty());
    }

    public boolean lacksSomeColour() {
        return horizons.stream().anyMatch(it -> it.matrix().hex() == null);
    }

    public boolean hasNonmatrixColours() {
        return horizons.stream().anyMatch(it -> !it.nonmatrix().notation().isEmpty());
    }

    public ProfileDrawing drawing() {
        return ProfileDrawing.of(PlacedHorizon.stack(horizons));
    }
}
