package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.emptyOrNullString;
import static org.hamcrest.Matchers.not;
import static org.quadrat.testing.Scripted.anonymous;
import static org.quadrat.testing.Scripted.by;

import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quadrat.testing.Accounts;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Session;
import org.quadrat.testing.Tags;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class SessionTest {
    private static final String MEMBERS = "/organizations/example-institute/members";

    @BeforeEach
    void enrol() {
        TestArchive.withAccounts();
    }

    @Test
    @Tag(Tags.QUICK)
    void signingInReturnsToThePageAndItsQuery() {
        String page = "/organizations/example-institute/audit?kind=role&q=a%26b%20c";
        Session manager = new Session();

        manager.signIn(page, "manager", Accounts.password("manager"));

        assertThat(manager.address().toString()).endsWith(page);
    }

    @Test
    void signingInLeadsNowhereButThisPortal() {

        assertThat(Stream.of(
                        "https://example.org",
                        "//example.org",
                        "/\\example.org",
                        "/\t/example.org",
                        "javascript:1",
                        "/a\r\nX: y"))
                .allSatisfy(next -> by("visitor")
                        .queryParam("next", next)
                        .get("/login")
                        .then()
                        .header("Location", "/"));
    }

    @Test
    void signingOutEndsKeycloaksSessionToo() {
        Session visitor = Session.of("visitor");
        visitor.request().get("/logout").then().statusCode(405);
        visitor.request().formParam("csrf", visitor.csrfToken()).post("/logout");
        assertThat(Pages.parse(visitor.open("/account")).select("#kc-form-login"))
                .hasSize(1);
    }

    @Test
    void aBadTokenIsRefusedWhereAScriptWouldTakePublicDataForAll() {
        String forged = Accounts.token("admin").replaceFirst(".{12}$", "A".repeat(12));
        for (String token : List.of("nonsense", forged)) {
            Response answer =
                    anonymous().header("Authorization", "Bearer " + token).post("/api/v1/names/match");
            answer.then().statusCode(401);
            assertThat(answer.header("WWW-Authenticate")).contains("invalid_token");
            assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
            anonymous()
                    .header("Authorization", "Bearer " + token)
                    .get("/tables/site.csv")
                    .then()
                    .statusCode(401);
        }
    }

    @Test
    void aFormSentAfterItsSessionEndedSaysSoAndCanBeSentAgain() {
        Session visitor = Session.of("visitor");
        Map<String, String> form = Map.of("organization", "sample-survey", "csrf", visitor.csrfToken());
        visitor.cookies().clear();

        Response late = visitor.request().formParams(form).post("/account/requests");
        late.then().statusCode(401);
        assertThat(late.asString()).contains("Your session has ended", "Everything saved before it is safe");
        assertThat(anonymous().header("HX-Request", "true").get("/account").asString())
                .contains("Your session has ended");

        visitor.signIn("/account", "visitor", Accounts.password("visitor"));
        assertThat(visitor.follow(visitor.request().formParams(form).post("/account/requests"))
                        .asString())
                .contains("awaiting an answer");
        visitor.request().formParams(form).post("/account/requests/sample-survey/withdraw");
    }

    @Test
    void aSpoiltCookieIsDroppedAndThePageSaysWhy() {
        Session visitor = withSpoiltCookie();
        assertThat(visitor.request().get("/organizations").asString()).contains("Your session has ended");
        assertThat(visitor.cookies()).isEmpty();
    }

    @Test
    void withoutKeycloakPublicPagesWorkAndTheRestSayWhyNot() throws IOException {

        by("manager").formParams("username", "visitor", "role", "member").post(MEMBERS);
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture.runAsync(() -> hangUpOnCallers(silent), work -> new Thread(work).start());
            QuarkusMock.installMockForType(
                    new KeycloakStatus("http://127.0.0.1:" + silent.getLocalPort()), KeycloakStatus.class);

            Session holder = withSpoiltCookie();
            Response page = holder.request().get("/organizations");
            page.then().statusCode(200);
            assertThat(page.asString()).contains("sign-in service cannot be reached");
            assertThat(holder.cookies()).isNotEmpty();
            assertThat(List.of(
                            holder.request().get("/account"),
                            anonymous().get("/login"),
                            by("manager")
                                    .formParams("username", "outsider", "role", "member")
                                    .post(MEMBERS)))
                    .allSatisfy(
                            answer -> answer.then().statusCode(503).header("Retry-After", not(emptyOrNullString())));
            by("manager")
                    .formParam("account", "demo-visitor")
                    .post(MEMBERS + "/remove")
                    .then()
                    .statusCode(303);
        }
    }

    @Test
    void anAddressWithNoRouteStillKnowsTheViewer() {
        Response missing = by("visitor").get("/no/such/page");
        missing.then().statusCode(404);
        assertThat(missing.asString()).contains("Demo Visitor");
    }

    @Test
    void noCacheMayKeepASignedInAnswer() {
        assertThat(by("visitor").get("/organizations").header("Cache-Control")).isEqualTo("private, no-store");
        assertThat(String.join(", ", anonymous().get("/organizations").headers().getValues("Vary")))
                .contains("Cookie", "Authorization");
    }

    @Test
    void cookiesAreOutOfScriptsReachAndSecureBehindTls() {
        Response signIn = anonymous().header("X-Forwarded-Proto", "https").get("/login");
        Response notice = anonymous().header("X-Forwarded-Proto", "https").post("/logout");
        assertThat(signIn.header("Location")).contains("redirect_uri=https");
        assertThat(List.of(signIn, notice))
                .allSatisfy(answer -> assertThat(
                                String.join(", ", answer.headers().getValues("Set-Cookie"))
                                        .toLowerCase(Locale.ROOT))
                        .contains("secure", "httponly", "samesite=lax"));
    }

    @Test
    void aScriptGetsATokenByTheDeviceFlow() {
        String endpoints = LocalServices.keycloakUrl() + "/realms/quadrat/protocol/openid-connect";
        JsonPath codes = anonymous()
                .formParam("client_id", "quadrat-cli")
                .post(endpoints + "/auth/device")
                .jsonPath();

        Session person = new Session();
        Response consent =
                person.signIn(codes.getString("verification_uri_complete"), "manager", Accounts.password("manager"));
        var form = Pages.parse(consent).expectFirst("form:has([name=accept])");
        person.follow(person.request()
                .formParams("accept", "Yes", "code", form.select("[name=code]").val())
                .post(person.address().resolve(form.attr("action")).toString()));
        String token = anonymous()
                .formParams("client_id", "quadrat-cli", "device_code", codes.getString("device_code"))
                .formParam("grant_type", "urn:ietf:params:oauth:grant-type:device_code")
                .post(endpoints + "/token")
                .path("access_token");

        anonymous().auth().oauth2(token).get(MEMBERS).then().statusCode(200);
    }

    private static Session withSpoiltCookie() {
        Session session = new Session();
        session.cookies().put("q_session", "spoilt");
        return session;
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
