package org.quadrat.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.PUBLIC;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.database.Database;
import org.quadrat.testing.Download;
import org.quadrat.testing.TestArchive;

/** Selections over sites that are unvisited, revisited, private or generalised. */
@QuarkusTest
class VisibleSelectionTest {
    private static final String OWN = "project=explore_first&project=explore_second&";

    @Inject
    Database database;

    @BeforeEach
    void publish(@TempDir Path folder) throws IOException {
        TestArchive.withSampleProjects();
        Files.writeString(folder.resolve("project.csv"), """
                project_code,project_name,originator,funder,manager,completion,year_start,project_description,private
                explore_first,Explore first,Example Institute,Example Institute,Observer 01,ongoing,2020,Invented.,FALSE
                explore_second,Explore second,Example Institute,Example Institute,Observer 01,ongoing,2020,Invented.,FALSE
                """);
        Files.writeString(folder.resolve("site.csv"), """
                site_code,establishing_project_code,perspective,cover_method,h_datum,latitude_dd,longitude_dd,positional_accuracy,plot_dimensions_m,location_type
                EXPLORE-1,explore_first,ground,line-point intercept,NAD83,66.123456,-152.123456,consumer grade GPS,10×10,random
                EXPLORE-2,explore_first,ground,line-point intercept,NAD83,62.5,-157.5,consumer grade GPS,10×10,random
                """);
        Files.writeString(folder.resolve("site_visit.csv"), """
                project_code,site_code,data_tier,observe_date,structural_class,scope_vascular,scope_bryophyte,scope_lichen,homogeneous
                explore_first,EXPLORE-1,vegetation classification,2020-07-01,dwarf shrub,exhaustive,none,none,TRUE
                explore_second,EXPLORE-1,vegetation classification,2021-07-01,low shrub,exhaustive,none,none,TRUE
                """);
        TestArchive.command("import", folder.toString()).orThrow();
    }

    @AfterEach
    void remove() {
        change("DELETE FROM project WHERE project_code = 'explore_second'");
        change("DELETE FROM site_visit WHERE project_code = 'explore_first'");
        change("DELETE FROM project WHERE project_code = 'explore_first'");
    }

    @Test
    void aSiteNeedsNoVisitUntilSomethingIsAskedOfVisits() {
        assertThat(sites(PUBLIC, "columns=site_code")).contains("EXPLORE-1", "EXPLORE-2");
        assertThat(sites(PUBLIC, "project=explore_first")).containsExactly("EXPLORE-1", "EXPLORE-2");
        assertThat(sites(PUBLIC, "project=explore_first&from=2000")).containsExactly("EXPLORE-1");
    }

    @Test
    void aRevisitBringsItsSiteAndTheProjectThatEstablishedIt() {

        assertThat(Download.of("/tables/site_visit.csv?project=explore_second").column("site_visit_code"))
                .containsExactly("EXPLORE-1_20210701");
        assertThat(sites(PUBLIC, "project=explore_second")).containsExactly("EXPLORE-1");
        assertThat(Download.of("/tables/project.csv?project=explore_second").column("project_code"))
                .containsExactly("explore_first", "explore_second");
    }

    @Test
    void theMapColoursASiteByItsLatestSelectedVisit() {

        assertThat(Download.of("/map/sites.json?" + OWN + "colour=structural_class")
                        .json()
                        .getList("legend.labels"))
                .containsExactly("low shrub");
        assertThat(Download.of("/map/sites.json?" + OWN + "colour=structural_class&to=2020")
                        .json()
                        .getList("legend.labels"))
                .containsExactly("dwarf shrub");
    }

    @Test
    void whatIsCachedFollowsAChangeOfVisibilityAndIsNotSharedWithOutsiders() {
        assertThat(mapped(PUBLIC)).isEqualTo(2);

        change("UPDATE project SET private = true WHERE project_code = 'explore_first'");

        assertThat(mapped("manager")).isEqualTo(2);
        assertThat(mapped(PUBLIC)).isZero();
        assertThat(mapped("outsider")).isZero();
        assertThat(Download.of("/selection").text()).doesNotContain("explore_first");
    }

    @Test
    void areasHoldThePointThatTheViewerMaySee() {
        change(
                "INSERT INTO quadrat.site_privacy SELECT site_code, site_project_id, 100 FROM site WHERE site_code = 'EXPLORE-1'");
        Map<String, String> shown =
                Download.of("/tables/site.csv?site=EXPLORE-1").rows().get(0);
        String centre = "near=" + shown.get("longitude_dd") + "," + shown.get("latitude_dd") + ",0.1";

        for (String truePlace : List.of(
                "near=-152.123456,66.123456,0.1",
                "bbox=-152.124,66.123,-152.123,66.124",
                "within=POLYGON((-152.13+66.12,-152.12+66.12,-152.12+66.13,-152.13+66.13,-152.13+66.12))")) {
            assertThat(sites(PUBLIC, OWN + truePlace)).isEmpty();
            assertThat(sites("manager", OWN + truePlace)).containsExactly("EXPLORE-1");
        }
        assertThat(sites(PUBLIC, OWN + centre)).containsExactly("EXPLORE-1");
        assertThat(Download.of("/map/sites.json?site=EXPLORE-1").json().getInt("marks[0].generalisedKm"))
                .isEqualTo(100);
        assertThat(Download.as("manager", "/map/sites.json?site=EXPLORE-1")
                        .json()
                        .getInt("marks[0].generalisedKm"))
                .isZero();
        assertThat(Download.of("/map/popup?site=EXPLORE-1").text())
                .contains("generalised to 100 km")
                .doesNotContain("66.1234");
    }

    private static List<String> sites(String account, String query) {
        return Download.as(account, "/tables/site.csv?" + query).column("site_code");
    }

    private static int mapped(String account) {
        return Download.as(account, "/map/sites.json?" + OWN).json().getInt("sites");
    }

    private void change(String sql) {
        TestArchive.asOperator(() -> database.call(handle -> handle.execute(sql)));
    }
}
