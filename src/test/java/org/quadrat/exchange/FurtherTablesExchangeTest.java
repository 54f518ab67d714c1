package org.quadrat.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.access.routes.Plots;
import org.quadrat.catalog.Table;
import org.quadrat.submission.publish.Publication;
import org.quadrat.submission.publish.TableChanges;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Pages;

/** What the other systems' formats carry of the tables beside AKVEG's, out and back in. */
@QuarkusTest
class FurtherTablesExchangeTest {
    private static final String CODE = "xch_further";
    private static final String PROJECT = "project=" + CODE;

    Path folder;

    @BeforeEach
    void publish(@TempDir Path temporary) {
        folder = temporary;
        if (OwnerSql.rows("SELECT FROM project WHERE project_code = ?", CODE).isEmpty()) {
            Plots.publish(new InventedPlots(CODE)
                    .withEveryTable()
                    .set(Table.ENVIRONMENT, 0, "disturbance", "insect damage")
                    .copy(Table.STEM, 0, "name_original", "Picea glauca", "tag", "102", "dead_status", "TRUE"));
        }
    }

    @Test
    void darwinCoreCarriesThemAsMeasurementsAndBringsMostBack() throws IOException {
        assertThat(export("dwca.zip?")
                        .files()
                        .get("extendedmeasurementorfact.csv")
                        .rows())
                .extracting("measurementType", "measurementValue", "measurementUnit")
                .contains(
                        tuple("site_detail.elevation_m", "412", "m"),
                        tuple("Distance to fence", "35.50", "m"),
                        tuple("Browsing", "heavy", ""));

        Publication again = Rehearsal.of(Rehearsal.translated("Darwin Core", "dwca.zip", PROJECT, folder));

        assertThat(again.changes())
                .extracting(TableChanges::table)
                .containsExactlyInAnyOrder(
                        Table.PROJECT_FIELD,
                        Table.PROJECT_LAYER,
                        Table.SITE_VALUE,
                        Table.VISIT_VALUE,
                        Table.RECORD_VALUE,
                        Table.POINT_HIT,
                        Table.PROJECT_CITATIONS,
                        Table.PROJECT_PERSON,
                        Table.PHOTO);
    }

    @Test
    void humboldtsScopeAndVegCoresFurtherTermsComeOnRequest() {
        Map<String, Download> archive = export("dwca.zip?extended=true&").files();

        assertThat(archive.get("humboldt.csv").rows().get(0))
                .containsEntry("targetTaxonomicScope", "Tracheophyta")
                .containsEntry("isTaxonomicScopeFullyReported", "true");
        assertThat(archive.get("meta.xml").text()).contains("http://rs.tdwg.org/eco/terms/excludedTaxonomicScope");
        assertThat(export("vegcore.csv?extended=true&").rows().get(0))
                .containsEntry("slopeAspect", "202.5")
                .containsEntry("recordNumber", "19-7");
        assertThat(export("vegcore.csv?").rows().get(0)).doesNotContainKey("slopeAspect");
    }

    @Test
    void vegBankCarriesStemsAndFurtherDisturbances() throws IOException {
        ForeignUpload.Result back = readBack("vegbank.zip?", "VegBank");

        assertThat(back.rows("stem"))
                .extracting("name_original", "tag", "diameter_cm", "dead_status")
                .containsExactly(tuple("Picea mariana", "101", "20", ""), tuple("Picea glauca", "102", "20", "TRUE"));
        assertThat(back.column("vegetation_cover", "name_original")).doesNotContain("Picea glauca");
        assertThat(back.column("visit_disturbance", "disturbance")).containsExactly("fire");
    }

    @Test
    void turbovegCarriesLayersTerrainAndRemarks() throws IOException {
        ForeignUpload.Result back = readBack("turboveg.zip?layers=apart&", "Turboveg 2");

        assertThat(back.rows("recorded_cover"))
                .extracting("layer", "cover_percent")
                .containsExactly(tuple("4", "1"), tuple("6", "20"), tuple("4", "25"));
        assertThat(back.covers()).contains("40");
        assertThat(back.rows("site_detail"))
                .extracting("elevation_m", "slope_deg", "aspect_deg")
                .containsExactly(tuple("412", "12", "203"));
        assertThat(back.column("visit_detail", "remarks")).containsExactly("Rain after noon");
    }

    @Test
    void aLayerThatTurbovegHasNoNumberForIsRefused() {
        Plots.publish(
                new InventedPlots("xch_odd_layer").withEveryTable().set(Table.RECORDED_COVER, 0, "layer", "epiphytes"));

        assertThat(Pages.refusal("/export/turboveg.zip?layers=apart&project=xch_odd_layer"))
                .contains("epiphytes");
    }

    private static Download export(String file) {
        return Download.of("/export/" + file + PROJECT);
    }

    private ForeignUpload.Result readBack(String file, String format) throws IOException {
        ForeignUpload upload = new ForeignUpload(folder);
        export(file).files().forEach((name, content) -> upload.with(name, content.bytes()));
        return upload.readAs(format);
    }
}
