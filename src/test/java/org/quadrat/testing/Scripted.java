package org.quadrat.testing;

import static io.restassured.RestAssured.given;

import io.restassured.config.DecoderConfig;
import io.restassured.config.EncoderConfig;
import io.restassured.config.RedirectConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.filter.Filter;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;

/** Requests as a script sends them: with a demo account's bearer token or with none, and following no redirection. */
public final class Scripted {
    /** Stands among the accounts for somebody who has none. */
    public static final String PUBLIC = "public";

    private static final RestAssuredConfig CONFIG = RestAssuredConfig.config()
            .encoderConfig(EncoderConfig.encoderConfig().defaultContentCharset(StandardCharsets.UTF_8))
            .decoderConfig(DecoderConfig.decoderConfig().defaultContentCharset(StandardCharsets.UTF_8))
            .redirect(RedirectConfig.redirectConfig().followRedirects(false));

    /** RestAssured leaves a body unread until it is asked for, and until then a download would hold its tables. */
    private static final Filter READ_TO_THE_END = (request, expected, next) -> {
        Response answer = next.next(request, expected);
        answer.asByteArray();
        return answer;
    };

    private Scripted() {}

    public static RequestSpecification anonymous() {
        return given().config(CONFIG).baseUri("http://localhost").filter(READ_TO_THE_END);
    }

    public static RequestSpecification by(String account) {
        return account.equals(PUBLIC) ? anonymous() : anonymous().auth().oauth2(Accounts.token(account));
    }

    /** The public's answer at an address that is already encoded, as a link gives it. */
    public static Response answer(String address) {
        return anonymous().urlEncodingEnabled(false).get(address);
    }

    /** Makes a draft through the API, and returns its id. */
    public static String upload(String account, InventedPlots plots, String query) {
        return by(account)
                .body(plots.zip())
                .post("/api/v1/submissions" + query)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    public static void send(String account, String submission) {
        by(account)
                .post("/api/v1/submissions/" + submission + "/submit")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200);
    }

    /** Takes a dataset all the way, from the contributor through the reviewer. */
    public static void publish(InventedPlots plots, String query) {
        String submission = upload("contributor", plots, query);
        send("contributor", submission);
        by("reviewer")
                .post("/api/v1/submissions/" + submission + "/publish")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200);
    }
}
