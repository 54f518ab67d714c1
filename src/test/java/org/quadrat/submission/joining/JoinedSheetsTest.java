package org.quadrat.submission.joining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.catalog.Table;
import org.quadrat.testing.CrewUpload;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.Tags;
import org.quadrat.testing.TestArchive;

/** What becomes of a crew's sheets. All plots here are invented. */
@QuarkusTest
class JoinedSheetsTest {
    private static final String ACCEPT = "accept=proposed";
    private static final String PLOTS =
            "Plot,Date,Lat,Long\nJA,2019-07-14,64.1001,-147.1001\nJB,2019-07-15,64.2002,-147.2002\n";

    @BeforeEach
    void load() {
        TestArchive.withChecklist();
        CrewUpload.forgetEarlierRecipes();
    }

    private static CrewUpload ofCase(String file) throws IOException {
        return CrewUpload.of(ACCEPT, Files.readAllBytes(Path.of("src/test/resources/cases", file)));
    }

    @Test
    @Tag(Tags.QUICK)
    void oneFlatSheetFillsEveryTableAndNothingIsAssumedUntilItIsAccepted() {
        CrewUpload upload = CrewUpload.of("title=Flat join", "flat.csv", """
                Stand,When,X,Y,Moisture,Elev (ft),Browse,Plant,Pct
                flat-1,7/14/2019,-147.1001,64.1001,Mesic,1000,light,Salix pulchra,30
                flat-1,7/14/2019,-147.1001,64.1001,Mesic,1000,light,Betula nana,T
                flat-2,7/15/2019,-147.2002,64.2002,hydric,500,none,Salix pulchra,12.5
                """);
        assertThat(upload.errors()).singleElement().asString().startsWith("open_question");
        assertThat(upload.questions())
                .contains("reading", "perspective", "cover_type", "project_name")
                .doesNotHaveDuplicates();
        assertThat(upload.rows("site", "site_code latitude_dd perspective"))
                .containsExactly("flat-1|64.1001|", "flat-2|64.2002|");

        CrewUpload accepted = upload.answer(ACCEPT + "&perspective=aerial");
        assertThat(accepted.errors()).isEmpty();
        accepted.publish();
        assertThat(Download.of("/tables/vegetation_cover.csv?project=flat_join").rows())
                .extracting("site_visit_code", "name_original", "cover_percent")
                .containsExactlyInAnyOrder(
                        tuple("flat-1_20190714", "Salix pulchra", "30"),
                        tuple("flat-1_20190714", "Betula nana", "0"),
                        tuple("flat-2_20190715", "Salix pulchra", "12.5"));
        assertThat(Download.of("/tables/site.csv?project=flat_join").column("perspective"))
                .containsOnly("aerial");
        assertThat(Download.of("/tables/site_detail.csv?project=flat_join").column("elevation_m"))
                .containsExactly("304.8", "152.4");
        assertThat(Download.of("/tables/environment.csv?project=flat_join").column("moisture_regime"))
                .containsExactly("mesic", "hydric");
        assertThat(Download.of("/tables/visit_value.csv?project=flat_join").column("value"))
                .containsExactly("light", "none");
    }

    @Test
    void aLayerColumnIsNoVisit() throws IOException {
        CrewUpload upload = ofCase("layer-column.csv");
        assertThat(upload.rows("site_visit", "site_code observe_date"))
                .containsExactly("P1|2021-07-10", "P2|2021-07-10", "P3|2021-07-11");
        assertThat(upload.rows("recorded_cover", "name_original layer cover_percent"))
                .hasSize(8)
                .startsWith("Picea mariana|1|30", "Betula nana|4|10");
    }

    @Test
    void juicesTableHasALayerAfterTheNameAndZeroForAbsent() throws IOException {
        assertThat(ofCase("juice-table.txt").covers())
                .hasSize(12)
                .startsWith(
                        "11|Carex aquatilis|20", "11|Betula nana|2", "11|Rubus chamaemorus|1", "12|Carex aquatilis|5");
    }

    @Test
    void measurementsOfPlotsAreNoSpecies() throws IOException {
        CrewUpload upload = ofCase("plot-header.csv");
        assertThat(upload.covers()).isEmpty();
        assertThat(upload.rows("site_detail", "site_code slope_deg")).containsExactly("fen01|2", "fen02|0", "fen03|5");
        assertThat(upload.rows("project_field", "label value_type"))
                .containsExactly("moss_depth|number", "litter_depth|number", "herb_height|number");
        assertThat(upload.questions()).containsExactlyInAnyOrder("latitude_dd", "longitude_dd", "observe_date");
    }

    @Test
    void aReleveTableHasItsHeaderAboveAndItsLayersBetweenTheSpecies() {
        CrewUpload upload = CrewUpload.of(ACCEPT, "table.csv", """
                Relevé no.;1;2;3
                Date;14.07.2019;15.07.2019;16.07.2019
                Latitude;64,1001;64,2002;64,3003
                Longitude;-147,1001;-147,2002;-147,3003
                Slope (°);5;0;12
                Shrub layer;;;
                Salix pulchra;3;.;+
                Herb layer;;;
                Salix pulchra;2a;.;.
                Carex aquatilis;r;5;1
                """);
        assertThat(upload.errors()).isEmpty();
        assertThat(upload.covers())
                .containsExactly(
                        "1_20190714|Salix pulchra|42.969",
                        "1_20190714|Carex aquatilis|0.1",
                        "2_20190715|Carex aquatilis|87.5",
                        "3_20190716|Salix pulchra|0.5",
                        "3_20190716|Carex aquatilis|3");
        assertThat(upload.rows("recorded_cover", "layer cover_class cover_scale"))
                .startsWith("Shrub layer|3|Braun-Blanquet", "Herb layer|2a|Braun-Blanquet");
        assertThat(upload.rows("site_detail", "slope_deg")).containsExactly("5", "0", "12");
    }

    @ParameterizedTest
    @CsvSource({"overlap,60", "maximum,50", "sum,70"})
    void layersAreCombinedAsAnswered(String rule, String cover) {
        CrewUpload upload = CrewUpload.of(
                ACCEPT + "&layers=" + rule,
                "plots.csv",
                PLOTS,
                "Trees.csv",
                "Plot,Species,Cover\nJA,Picea mariana,50\nJB,Picea mariana,15\n",
                "Shrubs.csv",
                "Plot,Species,Cover\nJA,Picea mariana,20\nJA,Betula nana,15\n");
        assertThat(upload.covers()).contains("JA_20190714|Picea mariana|" + cover);
        assertThat(upload.rows("project_layer", "layer")).containsExactly("Trees", "Shrubs");
    }

    @Test
    void aPlantTwiceInALayerOrWithNoCoverIsAskedAbout() {
        CrewUpload upload = CrewUpload.of(
                ACCEPT,
                "plots.csv",
                PLOTS,
                "veg.csv",
                "Plot,Layer,Species,Cover\nJA,shrub,Salix pulchra,30\nJA,shrub,Salix pulchra,15\nJA,herb,Carex aquatilis,NA\nJB,shrub,Betula nana,25\n");
        assertThat(upload.questions()).containsExactlyInAnyOrder("repeats", "missing_cover");
        assertThat(upload.answer("repeats=sum&missing_cover=omit").errors()).isEmpty();
        assertThat(upload.covers()).containsExactly("JA_20190714|Salix pulchra|45", "JB_20190715|Betula nana|25");
        assertThat(upload.rows("recorded_cover", "cover_class")).containsExactly("30", "15", "NA", "25");
    }

    @Test
    void aSubplotWithoutThePlantCountsAsZero() {
        CrewUpload upload = CrewUpload.of(ACCEPT, "plots.csv", PLOTS, "veg.csv", """
                Plot,Quadrat,Species,Cover
                JA,1,Salix pulchra,30
                JA,2,Salix pulchra,60
                JA,2,Betula nana,15
                JA,3,Carex aquatilis,T
                JB,1,Salix pulchra,40
                """);
        assertThat(upload.covers())
                .containsExactly(
                        "JA_20190714|Salix pulchra|30",
                        "JA_20190714|Betula nana|5",
                        "JA_20190714|Carex aquatilis|0",
                        "JB_20190715|Salix pulchra|40");
        assertThat(upload.answer("subplots=5").covers())
                .contains("JA_20190714|Salix pulchra|18", "JB_20190715|Salix pulchra|8");
    }

    @Test
    void lookupsGiveNamesAndPeopleAndTheCodeIsKept() {
        CrewUpload upload = CrewUpload.of(
                ACCEPT,
                "plots.csv",
                "Plot,Date,Lat,Long,Observer\nJA,2019-07-14,64.1001,-147.1001,IO\nJB,2019-07-15,64.2002,-147.2002,IR\n",
                "veg.csv",
                "Plot,Code,Cover\nJA,SP1,30\nJA,BN2,15\nJB,SP1,45\n",
                "codes.csv",
                "Code,Name\nSP1,Salix pulchra\nBN2,Betula nana\n",
                "crew.csv",
                "Initials,Person\nIO,Invented Observer\nIR,Invented Recorder\n");
        assertThat(upload.rows("recorded_cover", "name_original code_original"))
                .containsExactly("Salix pulchra|SP1", "Betula nana|BN2", "Salix pulchra|SP1");
        assertThat(upload.rows("site_visit", "veg_observer")).containsExactly("Invented Observer", "Invented Recorder");
    }

    @Test
    void aCrewsTermIsAskedAboutOnceAndKept() {
        CrewUpload upload = CrewUpload.of(
                "",
                "plots.csv",
                "Plot,Date,Lat,Long,Moisture\nJA,2019-07-14,64.1001,-147.1001,soggy\nJB,2019-07-15,64.2002,-147.2002,soggy\nJC,2019-07-15,64.3,-147.3,messic\n");
        assertThat(upload.questions()).containsOnlyOnce("moisture_regime.soggy");
        assertThat(upload.proposalFor("moisture_regime.messic")).isEqualTo("mesic");
        upload.answer(ACCEPT + "&moisture_regime.soggy=hydric");
        assertThat(upload.rows("environment", "moisture_regime")).containsExactly("hydric", "hydric", "mesic");
        assertThat(upload.rows("visit_value", "field value"))
                .containsExactly("moisture|soggy", "moisture|soggy", "moisture|messic");
    }

    @Test
    void aKeyWithNoPartnerIsOneFindingWithItsNearMisses() {
        CrewUpload upload = CrewUpload.of(
                ACCEPT,
                "plots.csv",
                PLOTS + "North-7,2019-07-16,64.3,-147.3\n",
                "veg.csv",
                "Plot,Species,Cover\nJA,Salix pulchra,30\njb,Salix pulchra,25\nNorht-7,Salix pulchra,15\nNorht-7,Betula nana,20\n");
        assertThat(upload.errors())
                .filteredOn(error -> error.startsWith("unmatched_key"))
                .singleElement()
                .asString()
                .contains("“Norht-7”", "Did you mean “North-7”", "records)");
        CrewUpload mended = upload.answer(ACCEPT + "&plot.Norht-7=North-7");
        assertThat(mended.errors()).isEmpty();
        assertThat(mended.covers()).contains("JB_20190715|Salix pulchra|25", "North-7_20190716|Betula nana|20");
    }

    @Test
    void rowsThatDisagreeAboutAPlotAreBothNamed() {
        CrewUpload upload = CrewUpload.of(ACCEPT, "flat.csv", """
                Plot,Date,Lat,Long,Species,Cover
                JA,2019-07-14,64.1001,-147.1001,Salix pulchra,30
                JA,2019-07-14,64.10010,-147.1001,Betula nana,15
                JA,2019-07-14,64.9009,-147.1001,Carex aquatilis,25
                """);
        assertThat(upload.errors())
                .contains("rows_disagree: Rows 2 and 4 give plot JA a different “Lat”: 64.1001 and 64.9009.");
        assertThat(upload.answer(ACCEPT + "&disagreements=first").errors()).isEmpty();
    }

    @Test
    void aSlopeThatIsMeasuredAgainStaysWithItsVisit() {
        CrewUpload upload = CrewUpload.of(
                ACCEPT,
                "plots.csv",
                "Plot,Date,Lat,Long,Slope\nJA,2018-07-14,64.1001,-147.1001,5\nJA,2019-07-14,64.1001,-147.1001,7\nJB,2019-07-15,64.2002,-147.2002,9\n");
        assertThat(upload.errors()).isEmpty();
        assertThat(upload.rows("site_detail", "slope_deg")).containsExactly("5", "9");
        assertThat(upload.rows("visit_value", "site_visit_code value"))
                .containsExactly("JA_20180714|5", "JA_20190714|7");
    }

    @Test
    void aGisLayerBesideTheArchivesOwnTablesIsPassedOver(@TempDir Path folder) throws IOException {
        Path tables = new InventedPlots("join_layer").writeTo(folder);
        Files.writeString(
                tables.resolve("map.gpx"),
                "<gpx version='1.1' xmlns='http://www.topografix.com/GPX/1/1'><wpt lat='64.1' lon='-147.1'><name>camp</name></wpt></gpx>");
        Outcome outcome = TestArchive.command("validate", tables.toString());
        assertThat(outcome.out()).contains("file_skipped", "0 errors");
    }

    @Test
    void recordsFindTheirVisitByYearAndAreAskedAboutWithoutOne() {
        String plots =
                "Site,Plot,Date,Lat,Long\nN,1,2018-07-14,64.1001,-147.1001\nN,1,2019-07-20,64.1001,-147.1001\nS,1,2019-07-21,64.2002,-147.2002\nS,2,2019-07-21,64.3003,-147.3003\n";
        assertThat(CrewUpload.of(
                                ACCEPT,
                                "plots.csv",
                                plots,
                                "veg.csv",
                                "Plot,Site,Year,Species,Cover\n1,N,2018,Salix pulchra,30\n1,N,2019,Salix pulchra,35\n1,S,2019,Betula nana,15\n2,S,2019,Betula nana,25\n")
                        .covers())
                .containsExactly(
                        "N_1_20180714|Salix pulchra|30",
                        "N_1_20190720|Salix pulchra|35",
                        "S_1_20190721|Betula nana|15",
                        "S_2_20190721|Betula nana|25");
        assertThat(CrewUpload.of(
                                ACCEPT,
                                "plots.csv",
                                plots,
                                "veg.csv",
                                "Site,Plot,Species,Cover\nN,1,Salix pulchra,30\nS,1,Betula nana,15\nS,2,Betula nana,25\n")
                        .questions())
                .containsExactly("visit.N_1 with no date");
    }

    @Test
    void pointHitsGiveFourKindsOfCoverOverThePointsRead() {
        CrewUpload upload = CrewUpload.of(
                ACCEPT,
                "plots.csv",
                PLOTS,
                "hits.csv",
                """
                Plot,Line,Point,Top,Lower1,Lower2,Surface
                JA,1,1,Salix pulchra,Salix pulchra,L,S
                JA,1,2,Salix pulchra-D,Betula nana,,M
                JA,1,3,None,,L,GR
                JA,2,1,None,,,Betula nana-B
                JA,2,2,None,,,GR
                """,
                "also seen.csv",
                "Plot,Species\nJA,Betula nana\nJA,Carex aquatilis\nJA,Empetrum nigrum\n");
        assertThat(upload.errors()).isEmpty();
        assertThat(upload.rows("vegetation_cover", "cover_type name_original dead_status cover_percent"))
                .containsExactlyInAnyOrder(
                        "absolute foliar cover|Salix pulchra|FALSE|20",
                        "absolute foliar cover|Salix pulchra|TRUE|20",
                        "absolute foliar cover|Betula nana|FALSE|40",
                        "absolute foliar cover|Carex aquatilis|FALSE|0",
                        "absolute foliar cover|Empetrum nigrum|FALSE|0",
                        "top foliar cover|Salix pulchra|FALSE|20",
                        "top foliar cover|Salix pulchra|TRUE|20",
                        "top foliar cover|Betula nana|FALSE|20");
        assertThat(upload.rows("abiotic_top_cover", "abiotic_element cover_percent"))
                .containsExactly("litter (< 2 mm)|20", "rock fragments|20");
        assertThat(upload.rows("ground_cover", "ground_element cover_percent"))
                .containsExactly("mineral soil|20", "biotic|40", "gravel|40");
        assertThat(upload.rows("point_hit", "hit")).hasSize(14);
    }

    @Test
    void aGisLayerGivesThePositionsInItsOwnSystem() {
        CrewUpload upload = CrewUpload.of(
                ACCEPT,
                "plots.geojson",
                """
                {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::26906"}}, "features": [
                {"type": "Feature", "properties": {"name": "JA"}, "geometry": {"type": "Point", "coordinates": [500000, 7200000]}},
                {"type": "Feature", "properties": {"name": "JB"}, "geometry": {"type": "Point", "coordinates": [500000, 7201000]}}]}
                """,
                "veg.csv",
                "Plot,Date,Species,Cover\nJA,2019-07-14,Salix pulchra,30\nJA,2019-07-14,Betula nana,15\nJB,2019-07-15,Salix pulchra,25\n");
        assertThat(upload.errors()).isEmpty();
        assertThat(upload.rows("site", "site_code longitude_dd"))
                .containsExactly("JA|-147.000000000", "JB|-147.000000000");
        assertThat(upload.rows("project_field", "label gives_position")).contains("Point X|TRUE", "Point Y|TRUE");
    }

    @Test
    void aTablesFurtherColumnsAreKeptOnlyOnceThatIsAccepted() {
        InventedPlots plots = new InventedPlots("join_more");
        CrewUpload upload = CrewUpload.of(
                "", plots.only(Table.PROJECT, Table.SITE, Table.SITE_VISIT).zip());
        Scripted.by("contributor")
                .multiPart(
                        "file",
                        "cover.csv",
                        "site_visit_code,name_original,cover_type,dead_status,cover_percent,Vigour\njoin_more-A_20190714,Salix pulchra,absolute foliar cover,FALSE,30,weak\njoin_more-A_20190714,Betula nana,absolute foliar cover,FALSE,15,strong\n"
                                .getBytes(StandardCharsets.UTF_8))
                .post("/submissions/" + upload.id() + "/files");
        assertThat(upload.answer("").errors()).isEmpty();
        assertThat(upload.rows("record_value", "value")).isEmpty();
        assertThat(upload.answer(ACCEPT).errors()).isEmpty();
        assertThat(upload.rows("record_value", "site_visit_code value"))
                .containsExactly("join_more-A_20190714|weak", "join_more-A_20190714|strong");
        assertThat(upload.rows("site_visit", "site_visit_code")).hasSize(2);
    }

    @Test
    void anotherSystemsFileGetsTheSameQuestionsAndItsProject() throws IOException {
        CrewUpload upload = CrewUpload.of(
                "filename=Londo plots.zip", Files.readAllBytes(Path.of("src/test/resources/cases/dwc-londo.zip")));
        assertThat(upload.questions()).contains("project_code", "layers");
        assertThat(upload.answer(ACCEPT).errors())
                .noneMatch(error -> error.startsWith("missing_column")
                        || error.startsWith("unknown_parent")
                        || error.startsWith("format_question"));
        assertThat(upload.rows("project", "project_code")).hasSize(1);
    }
}
