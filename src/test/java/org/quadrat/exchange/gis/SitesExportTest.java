package org.quadrat.exchange.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.testing.Download;

@QuarkusTest
class SitesExportTest {
    @ParameterizedTest
    @ValueSource(strings = {"sites.geojson", "sites.kml"})
    void gdalReadsEverySiteWhereThePublicSeesIt(String file, @TempDir Path folder) {
        AwkwardProject project = AwkwardProject.shared();
        List<Map<String, String>> sites = Download.of(project.export(file)).pointsByGdal(folder.resolve(file));

        assertThat(sites).hasSize(2).allSatisfy(site -> {
            assertThat(new BigDecimal(site.get("X"))).isEqualByComparingTo(site.get("longitude_dd"));
            assertThat(new BigDecimal(site.get("Y"))).isEqualByComparingTo(site.get("latitude_dd"));
        });
        assertThat(sites)
                .extracting("site_code", "visits", "generalised_km", "plot_dimensions_m")
                .containsExactly(
                        tuple(project.rareSite(), "1", "10", "5 radius"),
                        tuple(project.longSite(), "2", "", "100×100"));
        assertThat(sites.toString()).doesNotContain(AwkwardProject.TRUE_LATITUDE);
    }
}
