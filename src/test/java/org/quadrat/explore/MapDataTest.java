package org.quadrat.explore;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.catalog.Table;
import org.quadrat.testing.Client;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class MapDataTest {
    private static final String EXAMPLE = "/map/sites.json?project=example_aleutians_2024&";

    @BeforeEach
    void load() {
        TestArchive.withRealData();
    }

    @Test
    void theAleutiansRunOnWestwardAcrossTheAntimeridian() {
        var map = Portal.asPublic().json(EXAMPLE);
        Function<String, Double> x = code -> map.getDouble("listed.find { it.code == '" + code + "' }.x");

        assertThat(Stream.of("ATTU-01", "ADAK-01", "007").map(x).toList()).isSorted();
        assertThat(x.apply("ADAK-01") - x.apply("ATTU-01")).isCloseTo(600_000, within(100_000.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 700, 30_000, 5_000_000})
    void marksHoldEverySiteOnceWhateverTheGrid(int cell) {
        List<Integer> counts = Portal.asPublic()
                .json("/map/sites.json?cell=" + cell + "&" + SourceFiles.projects())
                .getList("marks.count");

        assertThat(counts.stream().mapToInt(count -> count).sum())
                .isEqualTo(SourceFiles.of(Table.SITE).size());
    }

    @Test
    void listsOnlyTheSitesInView() {
        var map = Portal.asPublic().json(EXAMPLE + "extent=-3000000,0,0,3000000");

        assertThat(map.getList("listed.code")).containsExactly("ADAK-01", "ATTU-01");
        assertThat(List.of(map.getInt("inView"), map.getInt("sites"))).containsExactly(2, 4);
    }

    @Test
    void anyViewCountsAndListsWhatAPlainSearchOfAllSitesFinds() {
        String address = "/map/sites.json?" + SourceFiles.projects();
        JsonNode listed = new Client().get(address + "&limit=5000").json().path("listed");
        Random random = new Random(3);
        for (int view = 0; view < 40; view++) {
            JsonNode centre = listed.get(random.nextInt(listed.size()));
            long reach = 1L << (8 + random.nextInt(13));
            long x = centre.path("x").asLong();
            long y = centre.path("y").asLong();
            List<String> inside = listed.valueStream()
                    .filter(site -> Math.abs(site.path("x").asDouble() - x) <= reach
                            && Math.abs(site.path("y").asDouble() - y) <= reach)
                    .map(site -> site.path("code").asText())
                    .toList();

            var map = Portal.asPublic()
                    .json(address
                            + "&limit=7&extent=%d,%d,%d,%d".formatted(x - reach, y - reach, x + reach, y + reach));

            assertThat(map.getInt("inView")).isEqualTo(inside.size());
            assertThat(map.getList("listed.code"))
                    .isNotEmpty()
                    .isEqualTo(inside.stream().limit(7).toList());
        }
    }

    /** The sites are 007, 7, ADAK-01 and ATTU-01. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            colour=year                     | 2024;2024;2023;2023
            colour=year&to=2023             | 2023;2023;2023
            colour=richness                 | 2;none;2;2
            colour=cover&cover_of=Empetrum  | none;none;none;50 to under 75%
            colour=cover&taxon=Linnaea      | trace
            colour=cover&cover_of=Pinaceae  | 25 to under 50%;none;none;none
            colour=perspective              | ground;aerial;ground;ground
            colour=physiography&to=2023     | lowland;none;upland
            """)
    void coloursEachSite(String query, String classes) {
        var map = Portal.asPublic().json(EXAMPLE + query);
        List<String> labels = map.getList("legend.labels");

        assertThat(map.<Integer>getList("listed.colour").stream()
                        .map(index -> index < labels.size() ? labels.get(index) : "none"))
                .containsExactly(classes.split(";"));
    }

    @Test
    void marksWhereATaxonWasSearchedForAndAbsentButNotSoItsGenus() {
        var map = Portal.asPublic().json(EXAMPLE + "taxon=Picea+mariana&absences=true");

        assertThat(map.getList("marks.code")).containsExactly("007");
        assertThat(map.getList("absences.code")).containsExactly("ATTU-01");
        assertThat(Portal.asPublic().json(EXAMPLE + "taxon=Picea&absences=true").getList("absences"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"colour=mauve", "extent=1,2,3", "cell=0", "absences=true", "cover_of=Nonesuch&colour=cover"})
    void namesWhatItRefuses(String query) {
        given().get("/map/sites.json?" + query).then().statusCode(400).body("detail", startsWith(query.split("=")[0]));
    }

    @Test
    void asksForNoOutsideLayerByDefault() {
        assertThat(Portal.asPublic().json("/map/setup.json").getMap("")).containsEntry("layer", null);
    }
}
