package org.quadrat.demo.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class BaseMapTest {
    private final BaseMap map = new BaseMap();

    @Test
    void chukotkaIsOnePieceAcrossTheAntimeridian() {
        var crossing =
                BaseMap.SHAPES.createLineString(new Coordinate[] {BaseMap.at(179, 67.5), BaseMap.at(-179, 67.5)});
        var russia = map.land("Russia");

        assertThat(IntStream.range(0, russia.getNumGeometries()).mapToObj(russia::getGeometryN))
                .anyMatch(part -> part.contains(crossing));
    }

    @Test
    void seasAreLabelledOnWaterAndRangesOnLand() {
        var shores = Stream.of("Alaska", "Canada", "Russia").map(map::land).toList();

        assertThat(BaseMap.read("places.json"))
                .filteredOn(place -> place.get("kind").asText().matches("sea|range"))
                .isNotEmpty()
                .allSatisfy(place -> {
                    var point = BaseMap.SHAPES.createPoint(BaseMap.at(
                            place.get("lon").asDouble(), place.get("lat").asDouble()));
                    assertThat(shores.stream().anyMatch(point::intersects))
                            .isEqualTo(place.get("kind").asText().equals("range"));
                });
    }
}
