package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quadrat.testing.Client;
import org.quadrat.testing.InventedPlots;

@ExtendWith(Distribution.Shared.class)
class OperatingTest {

    @Test
    void metricsAreForAdminsAndTheHolderOfTheToken(Distribution distribution) {
        Home home = distribution.home();
        home.visitor().get("/visits/some-code");

        for (Client allowed : List.of(
                home.as("admin"), home.visitor().with("Authorization", "Bearer " + Distribution.METRICS_TOKEN))) {
            assertThat(allowed.get("/q/metrics").expect(200).text())
                    .contains("jvm_memory_used_bytes", "agroal_active_count", "uri=\"/visits/{code}\"")
                    .doesNotContain("some-code");
        }
        for (Client refused :
                List.of(home.visitor(), home.as("reviewer"), home.visitor().with("Authorization", "Bearer guess"))) {
            assertThat(List.of("/q/metrics", "/q/metrics/", "/q/metrics/prometheus", "/q//metrics", "/q/%6detrics"))
                    .allSatisfy(path -> assertThat(refused.get(path).text()).doesNotContain("jvm_memory"));
        }
    }

    @Test
    void anErrorPageAndTheLogNameTheSameRequest(Distribution distribution) {
        Client.Answer missing =
                distribution.home().signedIn("visitor").get("/projects/none").expect(404);

        String id = missing.page().expectFirst("#request-id").text();
        assertThat(id).isNotEmpty().isEqualTo(missing.header("X-Request-Id"));
        assertThat(distribution.home().script().read("logs/portal.log").lines())
                .anyMatch(line -> line.contains(id) && line.contains("GET /projects/none answered 404"));
    }

    @Test
    void theArchiveGoesByTheOperatorsName(Distribution distribution) {
        Home home = distribution.home();
        home.publish(new InventedPlots("named"));

        assertThat(home.visitor().get("/").page().title()).endsWith(Distribution.NAME);
        assertThat(home.visitor().get("/").page().text())
                .contains(Distribution.NAME + " is an archive")
                .doesNotContain("Quadrat");
        assertThat(home.as("visitor")
                        .post("/api/v1/snapshots?project=named&title=Named", "")
                        .json()
                        .path("citation")
                        .asText())
                .contains(Distribution.NAME + ", snapshot");
    }

    @Test
    void whatNeedsTheSourceSaysSo(Distribution distribution) {
        assertThat(distribution.home().script().run("test").err()).contains("needs the source");
        assertThat(distribution.home().script().run("dev").err()).contains("needs the source");
        assertThat(distribution.home().script().run("--help").out()).contains("bin/quadrat COMMAND");
    }
}
