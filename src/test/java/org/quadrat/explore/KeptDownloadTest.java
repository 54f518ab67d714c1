package org.quadrat.explore;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.config.DecoderConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.catalog.Table;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;
import org.quadrat.text.Urls;

/** That a kept file follows each kind of change is shown by TwoCopiesTest. */
@QuarkusTest
class KeptDownloadTest {

    private static final String COVER = "/tables/vegetation_cover.csv?project=kept&project=kept_private";
    private static final RestAssuredConfig UNDECODED = RestAssuredConfig.config()
            .decoderConfig(DecoderConfig.decoderConfig().noContentDecoders());
    private static boolean published;

    @BeforeEach
    void publish() {
        TestArchive.withChecklist();
        if (!published) {
            Scripted.publish(new InventedPlots("kept"), "");
            Scripted.publish(new InventedPlots("kept_private").set(Table.PROJECT, 0, "private", "TRUE"), "");
            published = true;
        }
    }

    @ParameterizedTest
    @CsvSource({"gzip, identity", "identity, 'br, GZIP;q=0.5'", "'gzip;q=0', gzip"})
    void theSecondToAskGetsTheSameRowsWithoutTheTableBeingRead(String first, String second) throws Exception {
        String address = COVER + "&to=" + (2100 + first.length());
        String made = decoded(address, first);

        try (Connection locker = LocalServices.database().asOwner()) {
            locker.setAutoCommit(false);
            locker.createStatement().execute("LOCK vegetation_cover");

            assertThat(CompletableFuture.supplyAsync(() -> decoded(address, second))
                            .get(30, TimeUnit.SECONDS))
                    .isEqualTo(made)
                    .contains("kept-A_20190714");
        }
    }

    @Test
    void membersAndThePublicNeverGetEachOthersFile() {
        for (int round = 0; round < 2; round++) {
            assertThat(Download.as("contributor", COVER).text()).contains("kept_private-A");
            assertThat(Download.of(COVER).text()).contains("kept-A").doesNotContain("kept_private");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's", "back\\slash", "\\' OR true --", ":sel1 $1", "') TO STDOUT; SELECT ('"})
    void aFiltersValueStaysAValue(String value) {
        String code = "kept_" + Math.floorMod(value.hashCode(), 1_000_000);
        Scripted.publish(new InventedPlots(code).set(Table.PROJECT, 0, "project_description", value), "");

        assertThat(Download.of("/tables/project.csv?project_description.eq=" + Urls.encode(value))
                        .rows())
                .extracting(row -> row.get("project_code"), row -> row.get("project_description"))
                .containsExactly(tuple(code, value));
    }

    private static String decoded(String address, String accepted) {
        Response answer =
                given().config(UNDECODED).header("Accept-Encoding", accepted).get(address);
        boolean gzip = accepted.toLowerCase(Locale.ROOT).contains("gzip") && !accepted.endsWith("q=0");
        answer.then().statusCode(200).header("Content-Encoding", equalTo(gzip ? "gzip" : null));
        return gzip
                ? new String(
                        Uncheck.get(() -> new GZIPInputStream(answer.asInputStream()).readAllBytes()),
                        StandardCharsets.UTF_8)
                : answer.asString();
    }
}
