package org.quadrat.http.limit;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.matchesPattern;
import static org.quadrat.testing.Scripted.anonymous;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.config.HttpClientConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.http.impl.client.DefaultHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@QuarkusTest
class ExpensiveCallsTest {
    private static final String EAGER = "192.0.2.1";

    @Inject
    CallLimits limits;

    @Test
    @Timeout(60)
    @SuppressWarnings("deprecation") // RestAssured takes no newer kind of client.
    void aDownloadHoldsItsPlaceUntilItsClientLeaves() {
        List<Runnable> hangUps = new ArrayList<>();
        // Closing a body would read it to its end, so the clients leave by hanging up.
        HttpClientConfig connections = HttpClientConfig.httpClientConfig().httpClientFactory(() -> {
            var client = new DefaultHttpClient();
            hangUps.add(client::close);
            return client;
        });
        try {
            for (int download = 0; download < limits.download().perClient(); download++) {
                given().config(RestAssuredConfig.config().httpClient(connections))
                        .header("X-Forwarded-For", EAGER)
                        .get("/test/endless?endless=true")
                        .then()
                        .statusCode(200);
            }
            from(EAGER).get("/test/endless").then().statusCode(429).header("Retry-After", matchesPattern("\\d+"));
            from(EAGER).get("/organizations").then().statusCode(200);
            from("192.0.2.2").get("/test/endless").then().statusCode(200);
        } finally {
            hangUps.forEach(Runnable::run);
        }

        assertThat(Stream.generate(() -> from(EAGER).get("/test/endless").statusCode())
                        .dropWhile(status -> status == 429)
                        .findFirst())
                .contains(200);
    }

    private static RequestSpecification from(String address) {
        return anonymous().header("X-Forwarded-For", address);
    }
}
