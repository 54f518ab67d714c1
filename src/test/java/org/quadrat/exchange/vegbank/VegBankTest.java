package org.quadrat.exchange.vegbank;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.exchange.ForeignUpload;
import org.quadrat.exchange.Rehearsal;
import org.quadrat.submission.publish.TableChanges;
import org.quadrat.testing.Download;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.SharedData;
import org.quadrat.testing.SourceFiles;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class VegBankTest {
    @TempDir
    Path folder;

    @Test
    void theSamplePassesVegBanksRulesAsAWhole() {
        TestArchive.withSampleProjects();
        Map<String, Download> files = Download.of(AwkwardProject.shared().export("vegbank.zip") + "&"
                        + SourceFiles.sample().projects())
                .files();
        LoaderRules rules = new LoaderRules();

        for (LoaderTable table : LoaderTable.values()) {
            Stream.ofNullable(files.get(table.fileName()))
                    .flatMap(file -> file.rows().stream())
                    .forEach(row -> assertThat(rules.check(table, row)).isEmpty());
        }
        assertThat(files.get("plot_observations.csv").rows())
                .hasSize(SourceFiles.sample().of(Table.SITE_VISIT).size() + 3);
        assertThat(files)
                .containsKeys("soils.csv", "disturbances.csv", "contributors.csv")
                .doesNotContainKey("strata.csv");
    }

    @ParameterizedTest
    @EnumSource(LoaderTable.class)
    void theServerAcceptsEveryFieldAndNeedsNoOther(LoaderTable table) throws IOException {
        Map<String, String> accepted = Download.read(SharedData.path("vegbank-loader-fields.csv")).rows().stream()
                .filter(row -> row.get("table").equals(table.tableName()))
                .collect(Collectors.toMap(row -> row.get("field"), row -> row.get("requirement")));

        assertThat(table.fields()).isSubsetOf(accepted.keySet());
        accepted.forEach(
                (field, requirement) -> assertThat(table.requires(field) || !requirement.startsWith("required"))
                        .as(field)
                        .isTrue());
    }

    @Test
    void theRulesCatchEachKindOfFault() {
        LoaderRules rules = new LoaderRules();
        rules.check(LoaderTable.PROJECTS, Map.of("user_pj_code", "p", "project_name", "Plots"));

        assertThat(rules.check(
                        LoaderTable.PROJECTS,
                        Map.of("user_pj_code", "p", "project_name", "x".repeat(151), "colour", "red")))
                .satisfiesExactly(
                        fault -> assertThat(fault).endsWith("has no field colour"),
                        fault -> assertThat(fault).endsWith("is repeated"),
                        fault -> assertThat(fault).endsWith("is too long"));
        assertThat(rules.check(LoaderTable.DISTURBANCES, Map.of("user_ob_code", "lost", "type", "fire", "age", "-999")))
                .extracting(fault -> StringUtils.substringAfter(fault, "” "))
                .containsExactly(
                        "is required",
                        "is not in its parent table",
                        "is not on VegBank's list",
                        "must be empty when missing");
    }

    @Test
    void evenAnAdminGetsNoPrivateProjectAndNoTruePosition() {
        AwkwardProject hidden = AwkwardProject.published("xch_private").makePrivate();
        AwkwardProject project = AwkwardProject.shared();
        Map<String, Download> files = Download.as("admin", project.export("vegbank.zip") + "&project=" + hidden.code())
                .files();

        assertThat(files.values())
                .noneMatch(file -> file.text().contains(AwkwardProject.TRUE_LATITUDE)
                        || file.text().contains(hidden.rareSite()));
        assertThat(files.get("plot_observations.csv").rows())
                .extracting("confidentiality_status", "real_latitude")
                .containsExactly(tuple("2", ""), tuple("0", "52.812345678"), tuple("0", "52.812345678"));
    }

    @Test
    void conceptsComeOnlyFromAReviewersCrosswalk() {
        String address = AwkwardProject.shared().export("vegbank.zip");
        assertThat(Download.of(address).files()).doesNotContainKey("taxon_interpretations.csv");

        assertThat(sendCrosswalk("Salix pulchra,pc.77\nBetula nana,77").statusCode())
                .isEqualTo(400);
        assertThat(sendCrosswalk("Salix pulchra,pc.77\nBetula nana,").statusCode())
                .isEqualTo(303);
        Map<String, Download> files = Download.of(address).files();
        sendCrosswalk("Salix pulchra,none");

        assertThat(files.get("taxon_interpretations.csv").rows())
                .extracting("vb_pc_code")
                .containsExactly("pc.77");
        assertThat(files.get("names_to_map.csv").rows())
                .extracting("taxon_name")
                .containsExactly("Betula nana", "Empetrum nigrum", "Moss");
        assertThat(Download.of(address).files()).doesNotContainKey("taxon_interpretations.csv");
    }

    @Test
    void aRoundTripKeepsSitesEnvironmentHorizonsAndLivingCover() throws IOException {
        TestArchive.withSampleProjects();
        Path tables = Rehearsal.translated("VegBank", "vegbank.zip", "project=all_tables", folder);
        List<Map<String, String>> back = new ForeignUpload.Result(tables, List.of()).rows("vegetation_cover");
        Files.delete(tables.resolve("vegetation_cover.csv"));

        assertThat(Rehearsal.of(tables).changes())
                .extracting(TableChanges::table)
                .doesNotContain(Table.SITE, Table.ENVIRONMENT, Table.SOIL_HORIZONS);
        Function<Map<String, String>, String> essence = row -> String.join(
                " ",
                row.get("site_visit_code"),
                row.get("name_original"),
                row.get("cover_type"),
                String.valueOf(Math.max(0.1, Double.parseDouble(row.get("cover_percent")))));
        Set<String> typesKept = back.stream()
                .map(row -> row.get("site_visit_code") + row.get("cover_type"))
                .collect(Collectors.toSet());
        assertThat(back.stream().map(essence).toList())
                .isNotEmpty()
                .containsExactlyElementsOf(Download.of(
                                "/tables/vegetation_cover.csv?project=all_tables&dead_status.eq=false&cover_percent.gte=0")
                        .rows()
                        .stream()
                        .filter(row -> typesKept.contains(row.get("site_visit_code") + row.get("cover_type")))
                        .map(essence)
                        .toList());
    }

    @Test
    void readsTablesAsRWritesThem() throws IOException {
        ForeignUpload.Result read = new ForeignUpload(folder)
                .with("out/plot_observations.csv", """
                        "","user_ob_code","author_plot_code","user_pj_code","obs_start_date","real_latitude","real_longitude","latitude","longitude","confidentiality_status","area","elevation"
                        "1","ob1","P1","moja","2019-07-04T10:00:00",64.123,-147.123,NA,NA,0,100,300
                        "2","ob2","P2","moja","2019-07-05",64.456,-147.456,64.5,-147.5,2,NA,NA
                        """)
                .with(
                        "out/strata_cover_data.csv",
                        "user_ob_code,author_plant_name,user_sr_code,cover\nob1,Picea glauca,tree,50\nob1,Picea glauca,shrub,20\nob9,Salix,shrub,1\n")
                .with(
                        "out/soils.csv",
                        "user_ob_code,horizon,depth_top,depth_bottom,color\nob1,2Bg,0.1,0.255,10YR 4/2\n")
                .with(
                        "out/disturbances.csv",
                        "user_ob_code,type,intensity\nob1,\"Fire, general\",Medium\nob2,unknown,Low\n")
                .with("out/stem_data.csv", "user_sc_code\n1\n")
                .readAs("VegBank");

        assertThat(read.rows("site"))
                .extracting("site_code", "latitude_dd", "plot_dimensions_m")
                .containsExactly(tuple("P1", "64.123", "10×10"), tuple("P2", "64.5", ""));
        assertThat(read.rows("vegetation_cover"))
                .extracting("site_visit_code", "cover_percent")
                .containsExactly(tuple("P1_20190704", "60"));
        assertThat(read.rows("soil_horizons"))
                .extracting("horizon_primary_code", "horizon_suffix_1", "depth_lower_cm", "matrix_hue_code")
                .containsExactly(tuple("B", "g", "25.5", "10YR"));
        assertThat(read.rows("environment"))
                .extracting("disturbance", "disturbance_severity")
                .containsExactly(tuple("fire", "moderate"));
        assertThat(read.column("site_detail", "elevation_m")).containsExactly("300");
        assertThat(read.column("recorded_cover", "layer")).containsExactly("tree", "shrub");
        assertThat(read.messages())
                .contains("stem_data.csv", "belong to no plot", "Confidential", "disturbances: unknown");
    }

    @Test
    void layersFarApartInAFileTooLargeForOnePartAreStillCombined() throws IOException {
        int names = 20_000;
        String layer = IntStream.range(0, names)
                .mapToObj(name -> "ob1," + name + "x".repeat(200) + ",10\n")
                .collect(joining());
        ForeignUpload.Result read = new ForeignUpload(folder)
                .with("plot_observations.csv", "user_ob_code,author_plot_code,obs_start_date\nob1,P1,2019-07-04\n")
                .with(
                        "strata_cover_data.csv",
                        "user_ob_code,author_plant_name,cover,user_sr_code\n" + layer.replace("\n", ",tree\n")
                                + layer.replace("\n", ",shrub\n"))
                .readAs("VegBank");

        assertThat(read.rows("vegetation_cover"))
                .hasSize(names)
                .allMatch(row -> row.get("cover_percent").equals("19"));
    }

    private static io.restassured.response.Response sendCrosswalk(String rows) {
        return Scripted.by("reviewer")
                .multiPart(
                        "worksheet", "names.csv", ("taxon_name,vb_pc_code\n" + rows).getBytes(StandardCharsets.UTF_8))
                .post("/export/vegbank-crosswalk");
    }
}
