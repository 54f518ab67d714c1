package org.quadrat.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.RestAssured;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.quadrat.text.Urls;

/** Somebody who calls the application over HTTP. It keeps their cookies, and follows a redirection only when told to. */
public final class Client {
    public static final String PUBLIC = "public";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(URI address, int status, java.net.http.HttpHeaders headers, byte[] body) {
        public String text() {
            return new String(body, StandardCharsets.UTF_8);
        }

        public Document page() {
            return Jsoup.parse(text());
        }

        public JsonNode json() {
            return Uncheck.get(() -> new ObjectMapper().readTree(body));
        }

        public Answer expect(int wanted) {
            assertThat(status).as("%s answered: %s", address, page().text()).isEqualTo(wanted);
            return this;
        }

        /** Empty if the answer lacks it. */
        public String header(String name) {
            return String.join(", ", headers.allValues(name));
        }

        /** Whether the caller was turned away, or sent to sign in. */
        public boolean isRefusal() {
            return Set.of(401, 403, 404).contains(status) || header("Location").contains("/login?next=");
        }
    }

    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Map<String, String> headers = new HashMap<>();
    private String origin;

    /** A demo account with its bearer token, or the public. */
    public static Client of(String account) {
        return account.equals(PUBLIC)
                ? new Client()
                : new Client().with("Authorization", "Bearer " + Accounts.token(account));
    }

    /** A demo account that has been through Keycloak's form, as a browser has. */
    public static Client signedIn(String account) {
        Client client = new Client();
        client.signIn("/login?next=/account", account, Accounts.password(account));
        return client;
    }

    /** Opens a path that leads to Keycloak's form, and returns the page on which signing in ends. */
    public Answer signIn(String path, String username, String password) {
        String form = follow(get(path)).page().expectFirst("#kc-form-login").attr("action");
        return follow(post(form, "username=" + username + "&password=" + Urls.encode(password)));
    }

    /** Sends what follows to another portal than the application under test. */
    public Client at(String portal) {
        origin = portal;
        return this;
    }

    public Client with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    public String csrfToken() {
        return get("/account").page().expectFirst("meta[name=csrf]").attr("content");
    }

    public Answer get(String path) {
        return send("GET", path, "", new byte[0]);
    }

    public Answer post(String path, String form) {
        return send("POST", path, "application/x-www-form-urlencoded", form.getBytes(StandardCharsets.UTF_8));
    }

    public Answer follow(Answer answer) {
        String location = answer.header("Location");
        return location.isEmpty()
                ? answer
                : follow(get(answer.address().resolve(location).toString()));
    }

    public Answer send(String method, String path, String type, byte[] body) {
        var request = request(path).method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (!type.isEmpty()) {
            request.header("Content-Type", type);
        }
        var response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        response.headers().allValues("Set-Cookie").forEach(this::keep);
        return new Answer(response.uri(), response.statusCode(), response.headers(), response.body());
    }

    /** Returns as soon as the headers have come, with the rest still to be read. */
    public HttpResponse<InputStream> open(String path) {
        return HTTP.sendAsync(request(path).build(), HttpResponse.BodyHandlers.ofInputStream())
                .join();
    }

    private HttpRequest.Builder request(String path) {
        String portal = origin == null ? "http://localhost:" + RestAssured.port : origin;
        var request = HttpRequest.newBuilder(URI.create(path.startsWith("/") ? portal + path : path));
        headers.forEach(request::header);
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
        }
        return request;
    }

    private void keep(String cookie) {
        String[] pair = StringUtils.substringBefore(cookie, ';').split("=", 2);
        if (cookie.toLowerCase(Locale.ROOT).contains("max-age=0")) {
            cookies.remove(pair[0]);
        } else {
            cookies.put(pair[0], pair[1]);
        }
    }
}
