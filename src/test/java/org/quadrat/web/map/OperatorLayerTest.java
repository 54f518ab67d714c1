package org.quadrat.web.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorLayerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tile-url | https://tiles.example.org/{z}/{x}/{y}.png   | https://tiles.example.org
            wms-url  | http://maps.example.org:8080?map=relief     | http://maps.example.org:8080
            tile-url | https://example.org; script-src */{z}.png   |
            tile-url | /tiles/{z}/{x}/{y}.png                      |
            """)
    void thePolicyIsGivenTheLayersOriginAndNothingMore(String setting, String url, String origin) {
        MapSettings settings = new SmallRyeConfigBuilder()
                .withMapping(MapSettings.class)
                .withDefaultValue("quadrat.map." + setting, url)
                .build()
                .getConfigMapping(MapSettings.class);

        assertThat(settings.layerOrigin()).isEqualTo(Optional.ofNullable(origin));
        assertThat(OperatorLayer.of(settings).orElseThrow().wmsLayers() != null).isEqualTo(setting.equals("wms-url"));
    }
}
