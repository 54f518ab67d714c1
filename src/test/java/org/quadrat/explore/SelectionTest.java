package org.quadrat.explore;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.archive.selection.Selection;
import org.quadrat.archive.selection.Selections;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class SelectionTest {
    private static final String EXAMPLE = "project=example_aleutians_2024&";

    @Inject
    Selections selections;

    @BeforeEach
    void load() {
        TestArchive.withRealData();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bbox=170,50,-170,55                                          | ADAK-01_20230809 ATTU-01_20230802
            bbox=-170,50,170,55                                          |
            bbox=173.172311,52.851204,173.172311,52.851204               | ATTU-01_20230802
            bbox=170,50,175,55&bbox=-146,63,-145,64                      | 7_20240720 ATTU-01_20230802
            near=179.9,52,300                                            | ADAK-01_20230809
            near=-179.9,52,500                                           | ADAK-01_20230809 ATTU-01_20230802
            within=POLYGON((170+50,-170+50,-170+55,170+55,170+50))       | ADAK-01_20230809 ATTU-01_20230802
            within=POLYGON((170+50,190+50,190+55,170+55,170+50))         | ADAK-01_20230809 ATTU-01_20230802
            within=POLYGON((-180+50,180+50,180+55,-180+55,-180+50))      | ADAK-01_20230809 ATTU-01_20230802
            within=POLYGON((170+50,-170+50,-170+55,170+55,170+50),(-177+51,-176+51,-176+52,-177+52,-177+51)) | ATTU-01_20230802
            within=MULTIPOLYGON(((170+50,180+50,180+55,170+55,170+50)),((-180+50,-170+50,-170+55,-180+55,-180+50))) | ADAK-01_20230809 ATTU-01_20230802
            taxon=Linnaea+borealis                                       | ATTU-01_20230802
            taxon=picea+mariana                                          | 007_20230714 007_20240716
            taxon=Pinaceae&min_cover=31                                  | 007_20230714
            taxon=Empetrum&min_cover=62.5                                | ATTU-01_20230802
            taxon=Empetrum&min_cover=63                                  |
            taxon=Elymus+mollis&min_cover=55                             | ADAK-01_20230809
            site=7                                                       | 7_20240720
            from=2024&to=2024-07-16                                      | 007_20240716
            organization=example-institute&perspective=AERIAL            | 7_20240720
            organization=nobody                                          |
            has=soil_horizons&has=environment                            | 007_20230714 ATTU-01_20230802
            physiography=upland&physiography=lowland&drainage=well+drained&taxon=&utm_source=mail | ATTU-01_20230802
            site=x%27+OR+%271%27%3D%271                                  |
            """)
    void selects(String query, String visits) {
        assertThat(Portal.asPublic().column("/tables/site_visit.csv?" + EXAMPLE + query, "site_visit_code"))
                .containsExactly(visits == null ? new String[0] : visits.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            projetc=x                                  | “projetc” is not a parameter of this address. Did you mean project?
            taxon=Salix+pulcra                         | Did you mean Salix pulchra
            min_cover=10                               | min_cover needs a taxon
            taxon=Salix&min_cover=101                  | min_cover cannot be “101”
            taxon=Salix&min_cover=1e999999999          | min_cover cannot be
            from=yesterday                             | from cannot be “yesterday”
            to=2023-02-30                              | to cannot be “2023-02-30”
            from=2020&to=2010                          | It is later than to
            bbox=1,2,3                                 | bbox cannot be “1,2,3”
            bbox=60,-150,70,-140                       | Longitude comes first
            bbox=-150,70,-140,60                       | southern edge
            near=-150,60,NaN                           | near cannot be
            near=-150,60,-1                            | must not be negative
            within=POINT(1+2)                          | within cannot be
            within=POLYGON((0+0,1+1,1+0))              | Give a closed POLYGON
            within=POLYGON((0+0,1+1,1+0,0+1,0+0))      | crosses itself
            within=POLYGON((0+0,9e9+1,1+0,0+0))        | Give degrees
            moisture_regime=mezic                      | moisture_regime cannot be “mezic”. Did you mean “mesic”
            has=site                                   | has cannot be “site”
            site=a%00b                                 | NUL
            """)
    void namesWhatItRefuses(String query, String reason) {
        assertThat(Portal.asPublic().refusal("/tables/site?" + query)).contains(reason);
        assertThat(Portal.asPublic().refusal("/map?" + query)).contains(reason);
    }

    @Test
    void hasOneAddressAndOneDescriptionHoweverItIsWritten() {
        Selection selection =
                selections.parse("from=2010&moisture_regime=Mesic&min_cover=10.0&project=b&taxon=salpul&project=a&to=");

        assertThat(selection.queryString())
                .isEqualTo("project=a&project=b&taxon=Salix%20pulchra&min_cover=10&from=2010&moisture_regime=mesic");
        assertThat(selections.parse(selection.queryString()).queryString()).isEqualTo(selection.queryString());
        assertThat(selection.description())
                .isEqualTo(
                        "Visits of project a or b, with Salix pulchra at 10% cover or more, from 2010, with moisture regime mesic");
    }

    @Test
    void countsEachTermAsIfItsOwnParameterWereNotSet() {
        var panel = Portal.asPublic().page("/selection?" + EXAMPLE + "perspective=aerial");
        Function<String, String> count =
                term -> panel.getElementsByAttributeValue("data-count", term).text();

        assertThat(Stream.of(
                                "perspective=aerial",
                                "perspective=ground",
                                "scope_vascular=top canopy",
                                "scope_vascular=exhaustive",
                                "has=abiotic_top_cover",
                                "has=environment")
                        .map(count))
                .containsExactly("1", "4", "1", "0", "1", "0");
    }

    @Test
    void thePanelKeepsWhatWasTypedWhenItIsRefusedAndNeverLeadsAway() {
        var refused = Portal.asPublic().answer("/selection/apply?taxon=Nonesuch&from=2010&back=/tables");

        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(new String(refused.body(), StandardCharsets.UTF_8)).contains("value=\"Nonesuch\"", "value=\"2010\"");
        assertThat(Portal.asPublic().refusal("/selection/apply?back=//example.org"))
                .contains("back cannot be");
    }

    @Test
    void narrowsTheChecklistToTheNamesInUseWithTheirAcceptedNamesAndGenera() {
        assertThat(Portal.asPublic().column("/tables/taxonomy.csv?visit=ADAK-01_20230809", "taxon_name"))
                .containsExactlyInAnyOrder("Elymus mollis", "Leymus mollis", "Leymus", "Forb");
    }
}
