package org.quadrat.testing;

import io.restassured.RestAssured;
import io.restassured.filter.Filter;
import io.restassured.filter.FilterContext;
import io.restassured.http.Cookie;
import io.restassured.response.Response;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.FilterableResponseSpecification;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One person's cookies. RestAssured's own CookieFilter would send no Secure cookie to Keycloak on localhost, as browsers do. */
public final class Session implements Filter {
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final int port;
    private volatile URI address;
    private String csrfToken;

    /** With the application under test. */
    public Session() {
        this(RestAssured.port);
    }

    public Session(int port) {
        this.port = port;
    }

    /** A demo account that has been through Keycloak's form. */
    public static Session of(String account) {
        Session session = new Session();
        session.signIn("/login?next=/account", account, Accounts.password(account));
        return session;
    }

    public RequestSpecification request() {
        return Scripted.anonymous().port(port).filter(this);
    }

    /** A request with the token that this person's forms carry. */
    public RequestSpecification form() {
        return request().header("X-CSRF-Token", csrfToken());
    }

    public String csrfToken() {
        if (csrfToken == null) {
            csrfToken = Pages.parse(request().get("/account"))
                    .expectFirst("meta[name=csrf]")
                    .attr("content");
        }
        return csrfToken;
    }

    /** Opens a link that leads to Keycloak's form, and returns the page on which signing in ends. */
    public Response signIn(String link, String username, String password) {
        String form = Pages.parse(open(link)).expectFirst("#kc-form-login").attr("action");
        return follow(
                request().formParams("username", username, "password", password).post(form));
    }

    /** Goes to an address that is already encoded, and on through any redirections. */
    public Response open(String link) {
        return follow(request().urlEncodingEnabled(false).get(link));
    }

    public Response follow(Response answer) {
        String location = answer.header("Location");
        return location == null ? answer : open(address.resolve(location).toString());
    }

    /** Where the latest request went. */
    public URI address() {
        return address;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    @Override
    public Response filter(
            FilterableRequestSpecification request, FilterableResponseSpecification expected, FilterContext next) {
        request.cookies(cookies);
        address = URI.create(request.getURI());
        Response answer = next.next(request, expected);
        for (Cookie cookie : answer.detailedCookies()) {
            if (cookie.getMaxAge() == 0) {
                cookies.remove(cookie.getName());
            } else {
                cookies.put(cookie.getName(), cookie.getValue());
            }
        }
        return answer;
    }
}
