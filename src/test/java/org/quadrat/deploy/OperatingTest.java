package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Tags;

@Tag(Tags.SLOW)
@ExtendWith(Distribution.Shared.class)
class OperatingTest {

    @Test
    void metricsAreForAdminsAndTheHolderOfTheToken(Distribution distribution) {
        Home home = distribution.home();
        home.visitor().get("/visits/some-code");

        for (RequestSpecification allowed :
                List.of(home.as("admin"), home.visitor().auth().oauth2(Distribution.METRICS_TOKEN))) {
            assertThat(allowed.get("/q/metrics")
                            .then()
                            .statusCode(200)
                            .extract()
                            .asString())
                    .contains("jvm_memory_used_bytes", "agroal_active_count", "uri=\"/visits/{code}\"")
                    .doesNotContain("some-code");
        }
        for (RequestSpecification refused : List.of(
                home.visitor(), home.as("reviewer"), home.visitor().auth().oauth2("guess"))) {
            assertThat(List.of("/q/metrics", "/q/metrics/", "/q/metrics/prometheus", "/q/%6detrics"))
                    .allSatisfy(path -> assertThat(
                                    refused.urlEncodingEnabled(false).get(path).asString())
                            .doesNotContain("jvm_memory"));
        }
        // RestAssured would drop the second slash.
        assertThat(Download.run(distribution.folder(), "curl", "-sS", "--path-as-is", home.url() + "/q//metrics"))
                .doesNotContain("jvm_memory");
    }

    @Test
    void anErrorPageAndTheLogNameTheSameRequest(Distribution distribution) {
        Response missing = distribution.home().signedIn("visitor").request().get("/projects/none");
        missing.then().statusCode(404);

        String id = Pages.parse(missing).expectFirst("#request-id").text();
        assertThat(id).isNotEmpty().isEqualTo(missing.header("X-Request-Id"));
        assertThat(distribution.home().script().read("logs/portal.log").lines())
                .anyMatch(line -> line.contains(id) && line.contains("GET /projects/none answered 404"));
    }

    @Test
    void theArchiveGoesByTheOperatorsName(Distribution distribution) {
        Home home = distribution.home();
        home.publish(new InventedPlots("named"));

        assertThat(Pages.parse(home.visitor().get("/")).title()).endsWith(Distribution.NAME);
        assertThat(Pages.parse(home.visitor().get("/")).text())
                .contains(Distribution.NAME + " is an archive")
                .doesNotContain("Quadrat");
        assertThat(home.as("visitor")
                        .post("/api/v1/snapshots?project=named&title=Named")
                        .jsonPath()
                        .getString("citation"))
                .contains(Distribution.NAME + ", snapshot");
    }

    @Test
    void whatNeedsTheSourceSaysSo(Distribution distribution) {
        assertThat(distribution.home().script().run("test").err()).contains("needs the source");
        assertThat(distribution.home().script().run("dev").err()).contains("needs the source");
        assertThat(distribution.home().script().run("--help").out()).contains("bin/quadrat COMMAND");
    }
}
