package org.quadrat.http.limit;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.quadrat.testing.Client;

@QuarkusTest
class ExpensiveCallsTest {
    @Inject
    CallLimits limits;

    @Test
    @Timeout(60)
    void aDownloadHoldsItsPlaceUntilItsClientLeaves() throws IOException {
        Client eager = new Client().with("X-Forwarded-For", "192.0.2.1");
        List<HttpResponse<InputStream>> running = Stream.generate(() -> eager.open("/test/endless?endless=true"))
                .limit(limits.download().perClient())
                .toList();
        try {
            assertThat(running).allMatch(download -> download.statusCode() == 200);
            Client.Answer refused = eager.get("/test/endless");
            assertThat(refused.status()).isEqualTo(429);
            assertThat(refused.header("Retry-After")).containsOnlyDigits();
            assertThat(eager.get("/organizations").status()).isEqualTo(200);
            assertThat(new Client()
                            .with("X-Forwarded-For", "192.0.2.2")
                            .get("/test/endless")
                            .status())
                    .isEqualTo(200);
        } finally {
            for (var download : running) {
                download.body().close();
            }
        }
        assertThat(Stream.generate(() -> eager.get("/test/endless").status())
                        .dropWhile(status -> status == 429)
                        .findFirst())
                .contains(200);
    }
}
