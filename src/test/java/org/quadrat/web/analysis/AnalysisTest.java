package org.quadrat.web.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadrat.analysis.method.Methods;
import org.quadrat.archive.matrix.AwkwardPlots;
import org.quadrat.text.Urls;

@QuarkusTest
class AnalysisTest {
    private static final String AWKWARD = AwkwardPlots.SELECTION;

    @BeforeEach
    void load() {
        AwkwardPlots.load();
    }

    static Stream<String> methods() {
        return Methods.ALL.stream().map(method -> method.profile().name());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodHasAPageAndAFigureThatStandsAlone(String method) throws Exception {
        assertThat(Answers.ok("/analysis/" + method + "?" + AWKWARD).asString())
                .contains("<svg", "<table", "How to read it", "library(vegan)", "/export/vegan.zip?" + AWKWARD)
                .doesNotContain(" style=", "<style", "NaN");

        Response figure = Answers.ok("/analysis/" + method + ".svg?" + AWKWARD);
        var svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(figure.asInputStream());
        assertThat(figure.contentType()).startsWith("image/svg+xml");
        assertThat(svg.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(figure.asString()).doesNotContain("href=\"/", "var(", "NaN");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void tinySelectionsGiveAResultOrAReason(String method) {
        for (List<Integer> visits : List.of(List.of(5), List.of(6), List.of(5, 6), List.of(6, 7), List.of(1, 2, 6))) {
            String query = visits.stream()
                    .map(visit -> "visit=" + AwkwardPlots.visit(visit))
                    .collect(joining("&"));
            assertThat(Answers.get("/analysis/" + method + "?" + query).statusCode())
                    .as(query)
                    .isIn(200, 400);
        }
    }

    @Test
    void diversityHasARowForEachVisitAndLeavesUndefinedIndicesEmpty() {
        List<Map<String, String>> rows =
                Answers.rows(Answers.ok("/analysis/diversity.csv?" + AWKWARD).asString());

        assertThat(rows).extracting(row -> row.get("richness")).containsExactly("3", "2", "2", "3", "0", "1", "2");
        assertThat(rows.get(4))
                .containsEntry("site_visit_code", AwkwardPlots.visit(5))
                .containsEntry("shannon", "0")
                .containsEntry("simpson", "");
        assertThat(Answers.ok("/analysis/diversity.json?" + AWKWARD).jsonPath().<Object>get("tables.visits.rows[4][3]"))
                .isNull();
    }

    @Test
    void dissimilarityIsASquareUnderTheVisitCodes() {
        List<Map<String, String>> rows = Answers.rows(
                Answers.ok("/analysis/dissimilarity.csv?index=bray&" + AWKWARD).asString());

        assertThat(rows.get(0).keySet())
                .containsExactlyElementsOf(Stream.concat(
                                Stream.of("site_visit_code"), rows.stream().map(row -> row.get("site_visit_code")))
                        .toList());
        assertThat(Double.valueOf(rows.get(5).get(AwkwardPlots.visit(7)))).isEqualTo(44.0 / 114);
    }

    @Test
    void seedDecidesThePValueAndNotTheStatistic() {
        String address =
                "/analysis/anosim.json?group=project_code&permutations=99&rank=habit&project=accs_colville_2015&project=accs_ribdon_2019";
        List<JsonPath> answers = IntStream.rangeClosed(1, 4)
                .mapToObj(seed -> Answers.ok(address + "&seed=" + seed).jsonPath())
                .toList();

        assertThat(answers.stream().map(answer -> answer.getDouble("statistic")).distinct())
                .hasSize(1);
        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.getDouble("p_value")).isBetween(0.01, 1.0));
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToObj(seed -> Answers.ok("/analysis/anosim.json?" + AWKWARD + "&seed=" + seed)
                                .jsonPath()
                                .getDouble("p_value"))
                        .distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void misleadingDataAreNamed() {
        assertThat(warnings("nmds.json?" + AWKWARD))
                .contains(
                        "empty_visits",
                        "disconnected",
                        "collapsed",
                        "mixed_cover_types",
                        "mixed_plot_sizes",
                        "mixed_scopes");
        assertThat(warnings("pcoa.json?connected=true&" + AWKWARD))
                .contains("largest_group_only")
                .doesNotContain("disconnected");
        assertThat(warnings("anosim.json?group=cluster&clusters=2&" + AWKWARD)).contains("circular");
        assertThat(warnings("summary.json?project=aim_gmt2_2019&project=nps_sitka_2012"))
                .contains("mixed_cover_methods");
    }

    @Test
    void summaryListsTheSynonymsUsed() {
        assertThat(Answers.rows(Answers.ok("/analysis/summary.csv?table=synonyms&" + AWKWARD)
                        .asString()))
                .containsExactly(Map.of(
                        "name_adjudicated",
                        "Salix planifolia ssp. pulchra",
                        "name_accepted",
                        "Salix pulchra",
                        "visits",
                        "1"));
    }

    @Test
    void pointsOfADownloadedFigureLeadToTheirVisits() {
        assertThat(Answers.ok("/analysis/pcoa.svg?" + AWKWARD).asString())
                .containsPattern("href=\"http://[^/]+/visits/" + AwkwardPlots.visit(1) + "\"");
    }

    @Test
    void usersTextStaysText() {
        String query = "?definitions=" + Urls.encode("group <b>\"x\"</b> = Salix pulchra\ngroup @sum = Betula nana")
                + "&" + AWKWARD;

        assertThat(Answers.ok("/analysis/cocktail" + query).asString())
                .contains("&lt;b&gt;")
                .doesNotContain("<b>");
        assertThat(Answers.ok("/analysis/cocktail.csv" + query).asString()).contains(",'@sum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dissimilarity.csv?index=sorensen  | index cannot be “sorensen”
            anosim.json?group=depth_water_cm  | group cannot be “depth_water_cm”
            anosim.json?permutations=0        | permutations cannot be “0”
            anosim.json?group=project_code    | All visits are in one group
            anosim?group=drainage             | Drainage is not recorded on any
            diversity.csv?table=nothing       | table cannot be “nothing”
            diversity?colour=red              | “colour” is not a parameter
            pca.svg?y_axis=3                  | x_axis and y_axis
            cocktail?definitions=Fen          | “Fen” must be group, species or unit
            summary?from=2021                 | this selection has 0
            """)
    void refusalNamesItsCause(String address, String cause) {
        Response refusal = Answers.get("/analysis/" + address + "&" + AWKWARD);

        assertThat(refusal.statusCode()).isEqualTo(400);
        assertThat(refusal.asString()).contains(cause);
    }

    @Test
    void resultIsNeitherSharedAcrossRightsNorStale() {
        String address = "/analysis/summary.json?project=analysis_private&" + AWKWARD;
        AwkwardPlots.publish("analysis_private", "ANALYSIS", true, cover -> cover);

        assertThat(Answers.as("contributor", address).jsonPath().getInt("visits"))
                .isEqualTo(14);
        assertThat(Answers.as("outsider", address).jsonPath().getInt("visits")).isEqualTo(7);
        assertThat(Answers.ok(address).jsonPath().getInt("visits")).isEqualTo(7);

        int taxa = Answers.as("contributor", address).jsonPath().getInt("taxa");
        AwkwardPlots.publish(
                "analysis_private",
                "ANALYSIS",
                true,
                cover -> cover.replace("Honckenya peploides", "Eriophorum angustifolium"));
        assertThat(Answers.as("contributor", address).jsonPath().getInt("taxa")).isEqualTo(taxa + 1);
    }

    private static List<String> warnings(String address) {
        return Answers.ok("/analysis/" + address).jsonPath().getList("warnings.code");
    }
}
