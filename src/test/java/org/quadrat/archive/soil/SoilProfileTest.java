package org.quadrat.archive.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quadrat.archive.facts.Fact;
import org.quadrat.archive.facts.Facts;
import org.quadrat.catalog.Table;

class SoilProfileTest {
    @Test
    void missingDepthsFollowFromThicknessAndNeighbours() {
        List<PlacedHorizon> layers = PlacedHorizon.stack(List.of(
                horizon("thickness_cm", 4),
                horizon(),
                horizon("depth_upper_cm", 10, "depth_lower_cm", 25),
                horizon("depth_lower_cm", 40, "thickness_cm", 12),
                horizon("depth_extend", true)));

        assertThat(layers)
                .extracting(PlacedHorizon::upper, PlacedHorizon::lower)
                .containsExactly(
                        tuple(0.0, 4.0), tuple(4.0, 10.0), tuple(10.0, 25.0), tuple(28.0, 40.0), tuple(40.0, 50.0));
    }

    @Test
    void horizonsWithNoDepthAtAllAreNotDrawn() {
        assertThat(PlacedHorizon.stack(List.of(horizon(), horizon()))).isEmpty();
    }

    @Test
    void labelsOfThinHorizonsKeepApartAndLitterLiesAboveTheSurface() {
        ProfileDrawing drawing = ProfileDrawing.of(PlacedHorizon.stack(List.of(
                horizon("depth_upper_cm", -10, "depth_lower_cm", -9),
                horizon("thickness_cm", 1),
                horizon("depth_lower_cm", 90))));

        assertThat(drawing.bands()).extracting(ProfileDrawing.Band::top).containsExactly(0L, 3L, 6L);
        assertThat(drawing.bands()).extracting(ProfileDrawing.Band::label).containsExactly(18L, 54L, 153L);
        assertThat(drawing.ticks()).first().isEqualTo(new ProfileDrawing.Tick(30, 0));
    }

    private static Horizon horizon(Object... namesAndValues) {
        Map<String, Fact> facts = new HashMap<>();
        for (int index = 0; index < namesAndValues.length; index += 2) {
            String name = (String) namesAndValues[index];
            facts.put(name, new Fact(Table.SOIL_HORIZONS.field(name), namesAndValues[index + 1]));
        }
        return new Horizon(new Facts(facts));
    }
}
