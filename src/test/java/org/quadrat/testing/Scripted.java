package org.quadrat.testing;

import static io.restassured.RestAssured.given;

import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;

/** Requests with a demo account's bearer token, as a script sends them. */
public final class Scripted {
    private Scripted() {}

    public static RequestSpecification by(String account) {
        return given().auth()
                .oauth2(Accounts.token(account))
                .redirects()
                .follow(false)
                .config(RestAssured.config()
                        .encoderConfig(EncoderConfig.encoderConfig().defaultContentCharset(StandardCharsets.UTF_8)));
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
