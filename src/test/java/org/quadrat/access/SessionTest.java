package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quadrat.testing.Accounts;
import org.quadrat.testing.Client;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.TestArchive;
import org.quadrat.text.Urls;

@QuarkusTest
class SessionTest {
    private static final String MEMBERS = "/organizations/example-institute/members";

    @BeforeEach
    void enrol() {
        TestArchive.withAccounts();
    }

    @Test
    void signingInReturnsToThePageAndItsQuery() {
        String page = "/organizations/example-institute/audit?kind=role&q=a%26b%20c";
        assertThat(new Client()
                        .signIn(page, "manager", Accounts.password("manager"))
                        .address()
                        .toString())
                .endsWith(page);
    }

    @Test
    void signingInLeadsNowhereButThisPortal() {
        Client visitor = Client.of("visitor");
        assertThat(Stream.of(
                        "https://example.org",
                        "//example.org",
                        "/\\example.org",
                        "/\t/example.org",
                        "javascript:1",
                        "/a\r\nX: y"))
                .allSatisfy(next -> assertThat(
                                visitor.get("/login?next=" + Urls.encode(next)).header("Location"))
                        .isEqualTo("/"));
    }

    @Test
    void signingOutEndsKeycloaksSessionToo() {
        Client visitor = Client.signedIn("visitor");
        assertThat(visitor.get("/logout").status()).isEqualTo(405);
        visitor.post("/logout", "csrf=" + visitor.csrfToken());
        assertThat(visitor.follow(visitor.get("/account")).page().select("#kc-form-login"))
                .hasSize(1);
    }

    @Test
    void aBadTokenIsRefusedWhereAScriptWouldTakePublicDataForAll() {
        String forged = Accounts.token("admin").replaceFirst(".{12}$", "A".repeat(12));
        for (String token : List.of("nonsense", forged)) {
            Client.Answer answer =
                    new Client().with("Authorization", "Bearer " + token).post("/api/v1/names/match", "");
            assertThat(answer.status()).isEqualTo(401);
            assertThat(answer.header("WWW-Authenticate")).contains("invalid_token");
            assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
            assertThat(new Client()
                            .with("Authorization", "Bearer " + token)
                            .get("/tables/site.csv")
                            .status())
                    .isEqualTo(401);
        }
    }

    @Test
    void aFormSentAfterItsSessionEndedSaysSoAndCanBeSentAgain() {
        Client visitor = Client.signedIn("visitor");
        String form = "organization=sample-survey&csrf=" + visitor.csrfToken();
        visitor.cookies().clear();

        Client.Answer late = visitor.post("/account/requests", form);
        assertThat(late.status()).isEqualTo(401);
        assertThat(late.text()).contains("Your session has ended", "Everything saved before it is safe");
        assertThat(new Client().with("HX-Request", "true").get("/account").text())
                .contains("Your session has ended");

        visitor.signIn("/account", "visitor", Accounts.password("visitor"));
        assertThat(visitor.follow(visitor.post("/account/requests", form)).text())
                .contains("awaiting an answer");
        visitor.post("/account/requests/sample-survey/withdraw", form);
    }

    @Test
    void aSpoiltCookieIsDroppedAndThePageSaysWhy() {
        Client visitor = withSpoiltCookie();
        assertThat(visitor.get("/organizations").text()).contains("Your session has ended");
        assertThat(visitor.cookies()).isEmpty();
    }

    @Test
    void withoutKeycloakPublicPagesWorkAndTheRestSayWhyNot() throws IOException {
        Client manager = Client.of("manager");
        manager.post(MEMBERS, "username=visitor&role=member");
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture.runAsync(() -> hangUpOnCallers(silent), work -> new Thread(work).start());
            QuarkusMock.installMockForType(
                    new KeycloakStatus("http://127.0.0.1:" + silent.getLocalPort()), KeycloakStatus.class);

            Client holder = withSpoiltCookie();
            Client.Answer page = holder.get("/organizations");
            assertThat(page.status()).isEqualTo(200);
            assertThat(page.text()).contains("sign-in service cannot be reached");
            assertThat(holder.cookies()).isNotEmpty();
            assertThat(List.of(
                            holder.get("/account"),
                            new Client().get("/login"),
                            manager.post(MEMBERS, "username=outsider&role=member")))
                    .allMatch(answer -> answer.status() == 503
                            && !answer.header("Retry-After").isEmpty());
            assertThat(manager.post(MEMBERS + "/remove", "account=demo-visitor").status())
                    .isEqualTo(303);
        }
    }

    @Test
    void anAddressWithNoRouteStillKnowsTheViewer() {
        Client.Answer missing = Client.of("visitor").get("/no/such/page");
        assertThat(missing.status()).isEqualTo(404);
        assertThat(missing.text()).contains("Demo Visitor");
    }

    @Test
    void noCacheMayKeepASignedInAnswer() {
        assertThat(Client.of("visitor").get("/organizations").header("Cache-Control"))
                .isEqualTo("private, no-store");
        assertThat(new Client().get("/organizations").header("Vary")).contains("Cookie", "Authorization");
    }

    @Test
    void cookiesAreOutOfScriptsReachAndSecureBehindTls() {
        Client.Answer signIn = new Client().with("X-Forwarded-Proto", "https").get("/login");
        Client.Answer notice = new Client().with("X-Forwarded-Proto", "https").post("/logout", "");
        assertThat(signIn.header("Location")).contains("redirect_uri=https");
        assertThat(List.of(signIn, notice))
                .allSatisfy(answer -> assertThat(answer.header("Set-Cookie").toLowerCase(Locale.ROOT))
                        .contains("secure", "httponly", "samesite=lax"));
    }

    @Test
    void aScriptGetsATokenByTheDeviceFlow() throws IOException {
        String endpoints = LocalServices.keycloakUrl() + "/realms/quadrat/protocol/openid-connect";
        Client script = new Client();
        JsonNode codes = new ObjectMapper()
                .readTree(script.post(endpoints + "/auth/device", "client_id=quadrat-cli")
                        .body());

        Client person = new Client();
        Client.Answer consent =
                person.signIn(codes.get("verification_uri_complete").asText(), "manager", Accounts.password("manager"));
        var form = consent.page().expectFirst("form:has([name=accept])");
        person.follow(person.post(
                consent.address().resolve(form.attr("action")).toString(),
                "accept=Yes&code=" + form.select("[name=code]").val()));

        JsonNode tokens = new ObjectMapper()
                .readTree(script.post(
                                endpoints + "/token",
                                "client_id=quadrat-cli&grant_type=urn:ietf:params:oauth:grant-type:device_code&device_code="
                                        + codes.get("device_code").asText())
                        .body());
        assertThat(script.with(
                                "Authorization",
                                "Bearer " + tokens.path("access_token").asText())
                        .get(MEMBERS)
                        .status())
                .isEqualTo(200);
    }

    private static Client withSpoiltCookie() {
        Client client = new Client();
        client.cookies().put("q_session", "spoilt");
        return client;
    }

    private static void hangUpOnCallers(ServerSocket server) {
        try {
            while (!server.isClosed()) {
                server.accept().close();
            }
        } catch (IOException closed) {
            assertThat(server.isClosed()).isTrue();
        }
    }
}
