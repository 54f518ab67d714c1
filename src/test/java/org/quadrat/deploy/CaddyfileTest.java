package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.testing.Outcome;

/** The real Caddy on loopback, in front of two servers that answer with their names. */
class CaddyfileTest {

    private static final String STRANGER = "127.0.0.2";
    private static final String OPERATOR = "127.0.0.1";

    private int port;

    @Test
    void keycloaksConsoleAndMasterRealmAreForTheOperatorAlone(@TempDir Path folder) throws IOException {
        assumeTrue(
                Outcome.of(new ProcessBuilder("sh", "-c", "command -v caddy")).status() == 0, "Caddy is not installed");
        HttpServer keycloak = answering("keycloak");
        HttpServer portal = answering("portal");
        Process caddy = start(folder, keycloak, portal);
        try {
            assertThat(caddy.errorReader().lines().anyMatch(line -> line.contains("serving initial configuration")))
                    .as("Caddy started")
                    .isTrue();
            assertThat(answerTo(STRANGER, "/projects")).isEqualTo("portal 200");
            for (String open :
                    List.of("/auth/realms/quadrat/protocol/openid-connect/auth", "/auth/resources/x/login.css")) {
                assertThat(answerTo(STRANGER, open)).as(open).isEqualTo("keycloak 200");
            }
            for (String closed : List.of(
                    "/auth/",
                    "/auth/admin/master/console/",
                    "/auth/admin/realms/quadrat/users",
                    "/auth/realms/master/protocol/openid-connect/token",
                    "/auth/realms/quadrat/../master")) {
                assertThat(answerTo(STRANGER, closed)).as(closed).isEqualTo("404");
                assertThat(answerTo(OPERATOR, closed)).as(closed).isEqualTo("keycloak 200");
            }
        } finally {
            caddy.destroy();
            keycloak.stop(0);
            portal.stop(0);
        }
    }

    private Process start(Path folder, HttpServer keycloak, HttpServer portal) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path file = Files.writeString(
                folder.resolve("Caddyfile"),
                "{\nadmin off\ndefault_bind 127.0.0.1\n}\n" + Files.readString(Path.of("deploy", "Caddyfile")));
        ProcessBuilder command =
                new ProcessBuilder("caddy", "run", "--adapter", "caddyfile", "--config", file.toString());
        command.environment()
                .putAll(Map.of(
                        "XDG_DATA_HOME", folder.toString(),
                        "XDG_CONFIG_HOME", folder.toString(),
                        "QUADRAT_DOMAIN", "http://127.0.0.1:" + port,
                        "KEYCLOAK_ADDRESS", "127.0.0.1:" + keycloak.getAddress().getPort(),
                        "PORTAL_ADDRESS", "127.0.0.1:" + portal.getAddress().getPort()));
        return command.start();
    }

    private String answerTo(String client, String path) {
        return Outcome.of(new ProcessBuilder(
                        "curl",
                        "--silent",
                        "--noproxy",
                        "127.0.0.1",
                        "--path-as-is",
                        "--interface",
                        client,
                        "--header",
                        "X-Forwarded-For: " + OPERATOR,
                        "--write-out",
                        "%{http_code}",
                        "http://127.0.0.1:" + port + path))
                .orThrow()
                .out();
    }

    private static HttpServer answering(String name) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write((name + " ").getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        return server;
    }
}
