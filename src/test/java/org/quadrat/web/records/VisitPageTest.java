package org.quadrat.web.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.web.records.Pages.answer;
import static org.quadrat.web.records.Pages.facts;
import static org.quadrat.web.records.Pages.links;
import static org.quadrat.web.records.Pages.page;
import static org.quadrat.web.records.Pages.pageAs;
import static org.quadrat.web.records.Pages.texts;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.text.Urls;

@QuarkusTest
class VisitPageTest {
    @BeforeEach
    void load() {
        OddPlots.load();
    }

    @Test
    void traceDeadAndAbsentAreMarkedAndOnlyTheLivingCount() {
        Document page = page("/visits/ATTU-01_20230802");

        assertThat(texts(page, "#vegetation .record"))
                .contains(
                        "Empetrum nigrum Empetrum nigrum 62.5",
                        "Empetrum nigrum dead Empetrum nigrum 4.167",
                        "Linnaea borealis Linnaea borealis trace",
                        "Picea mariana Picea mariana absent");
        assertThat(facts(page, "#counts")).containsEntry("Living taxa", "2");
        assertThat(texts(page, "#vegetation .total .number")).containsExactly("62.5");
    }

    @Test
    void aSynonymStandsBesideItsAcceptedName() {
        Document page = page("/visits/ADAK-01_20230809");

        assertThat(texts(page, "#vegetation .taxon")).containsExactly("Leymus mollis", "Leymus mollis", "Forb");
        assertThat(texts(page, "#vegetation .original"))
                .containsExactly("Elymus mollis", "Leymus mollis", "=unknown forb");
        assertThat(facts(page, "#counts")).containsEntry("Living taxa", "2");
        assertThat(page.select("#soil_horizons, #environment")).isEmpty();
        assertThat(page.select("#not-recorded").text()).contains("environment", "soil horizons");
    }

    @Test
    void onePageJoinsEveryTable() {
        Document page = page("/visits/007_20230714");

        assertThat(page.title()).isEqualTo("Visit 007_20230714 · Quadrat");
        assertThat(texts(page, "#vegetation .habit th"))
                .containsExactly("coniferous tree", "shrub", "graminoid", "moss");
        assertThat(texts(page, "#abiotic_top_cover tbody tr")).containsExactly("dead down wood (≥ 2 mm) 2.5");
        assertThat(texts(page, "#whole_tussock_cover tbody tr")).containsExactly("whole tussocks 22.5");
        assertThat(texts(page, "#ground_cover tbody tr")).contains("biotic 70");
        assertThat(texts(page, "#structural_group_cover tbody tr")).contains("other lichens missing");
        assertThat(texts(page, "#tree_structure tbody tr")).contains("Picea mariana overtopped mean 180 31 490.874");
        assertThat(page.select("#shrub_structure").text()).contains("Salix pulchra", "98th percentile 96");
        assertThat(facts(page, "#environment"))
                .containsEntry("Water depth", "−22 cm")
                .containsEntry("Cryoturbation", "yes");
        assertThat(facts(page, "#plot"))
                .containsEntry("Plot dimensions", "12.5 m radius")
                .doesNotContainKey("Position error");
        assertThat(texts(page, "#soil_metrics tbody tr")).contains("no 30 5.4 −0.5");
        assertThat(texts(page, "#soil_horizons th.designation")).containsExactly("Oi", "Bgjj", "Cf");
        assertThat(page.select("#soil_horizons table").text()).contains("7.5YR 2.5/2 2.5Y 4/2 N 4/");
        assertThat(page.select("rect.horizon").eachAttr("fill")).hasSize(3).endsWith("#606060");
        assertThat(links(page, ".actions"))
                .contains("/visits/007_20230714/names", "/tables/vegetation_cover?visit=007_20230714");
    }

    @Test
    void coverTypesAreListedApart() {
        Document page = page("/visits/" + Urls.encode("RÉC-Ñ;?%+_20200702"));

        assertThat(texts(page, "#vegetation .total .number")).containsExactly("30", "5");
        assertThat(texts(page, "#vegetation .original")).contains("Isoetes macouni read as Isoetes macounii");
    }

    @Test
    void similarVisitsAreRankedAndLeaveOutWhatIsHidden() {
        assertThat(texts(page(OddPlots.FIRST_VISIT), "#similar tbody :is(a, td)"))
                .containsExactly("RÉC-Ñ;?%+_20200702", "1", "86%", "REC A/1 #2_20220701", "1", "40%");
        assertThat(texts(pageAs("contributor", OddPlots.FIRST_VISIT), "#similar tbody :is(a, td)"))
                .startsWith("REC-VEILED_20200704", "3", "100%");
    }

    @Test
    void nearbyVisitsReachAcrossTheDateLineAndUseThePointThatTheViewerSees() {
        List<String> forOutsiders = texts(pageAs("outsider", OddPlots.FIRST_VISIT), "#nearby tbody :is(a, td)");

        assertThat(forOutsiders).hasSize(4).startsWith("RÉC-Ñ;?%+_20200702", "1.2 km", "REC-ORCHID_20200703");
        assertThat(forOutsiders.get(3)).startsWith("about ");
        assertThat(texts(pageAs("contributor", OddPlots.FIRST_VISIT), "#nearby tbody td"))
                .containsExactly("111 m", "1.2 km", "13.3 km");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/visits/REC-VEILED_20200704", "/sites/REC-VEILED", "/projects/rec_hidden"})
    void aHiddenRecordLooksLikeOneThatDoesNotExist(String path) {
        assertThat(answer(path).statusCode()).isEqualTo(404);
        assertThat(Stream.of(path, path + "x")
                        .map(asked -> {
                            var answer = answer(asked);
                            return answer.asString()
                                    .replace(Urls.encode(asked), "")
                                    .replace(answer.header("X-Request-Id"), "");
                        })
                        .distinct())
                .hasSize(1);
        assertThat(pageAs("contributor", path).select("h1").text()).containsIgnoringCase("veiled");
    }
}
