package org.quadrat.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks that every browser test leans on must themselves be able to fail. */
@Tag(Tags.SLOW)
class BrowserTest {
    private static final Map<String, String> BODIES = Map.of(
            "/sound", "<h1>Sedges</h1><noscript>No scripts</noscript>",
            "/inline-script", "<script>document.title = 'Ran'</script>",
            "/broken-image", "<img src='/absent.png' alt='A sedge'>",
            "/unlabelled", "<input>");

    private static HttpServer server;
    private static String url;

    @BeforeAll
    static void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String body = BODIES.get(exchange.getRequestURI().getPath());
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.getResponseHeaders().add("Content-Security-Policy", "default-src 'self'");
            exchange.sendResponseHeaders(body == null ? 404 : 200, 0);
            String page = "<!doctype html><html lang=en><title>Plot</title><link rel=icon href=/sound>" + body;
            exchange.getResponseBody().write(page.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        url = "http://localhost:" + server.getAddress().getPort();
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    @Test
    void aSoundPageAndAMissingOnePass() {
        try (Tab tab = Browser.phone().at(url).open()) {
            tab.visit("/sound").assertAccessible().screenshot("sound");
            assertThat(tab.page().navigate("/absent").status()).isEqualTo(404);
        }
    }

    @Test
    void javaScriptCanBeTurnedOff() {
        try (Tab tab = Browser.desktop().withoutJavaScript().at(url).open()) {
            assertThat(tab.visit("/sound").page().innerText("body")).contains("No scripts");
        }
    }

    @ParameterizedTest
    @CsvSource({"/inline-script, Content Security Policy", "/broken-image, absent.png"})
    void aFaultFailsTheTestWhenTheTabCloses(String path, String fault) {
        Tab tab = Browser.desktop().at(url).open().visit(path);
        assertThatThrownBy(tab::close).hasMessageContaining(fault);
    }

    @Test
    void anUnlabelledFieldIsNotAccessible() {
        try (Tab tab = Browser.desktop().at(url).open()) {
            assertThatThrownBy(tab.visit("/unlabelled")::assertAccessible).hasMessageContaining("label: <input>");
        }
    }

    @Test
    void aDemoAccountSignsInThroughKeycloakAndComesBackWithACode() {
        try (Tab tab = Browser.desktop().withoutJavaScript().at(url).open()) {
            tab.visit(LocalServices.keycloakUrl() + "/realms/quadrat/protocol/openid-connect/auth"
                    + "?client_id=quadrat-portal&response_type=code&code_challenge_method=S256"
                    + "&code_challenge=" + "a".repeat(43) + "&redirect_uri=" + url + "/sound");
            assertThat(tab.page().title()).isEqualTo("Sign in to Quadrat");
            assertThat(tab.screenshot("sign-in").signIn("visitor").page().url())
                    .startsWith(url)
                    .contains("code=");
        }
    }
}
