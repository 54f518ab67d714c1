package org.quadrat.http.auth;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The credentials in a request's headers, before anyone has checked them. */
public final class RequestCredentials {
    public static final String SIGN_OUT_PATH = "/logout";

    /** Quarkus splits a long session over several cookies whose names start with this. */
    private static final String SESSION_COOKIE = "q_session";

    private RequestCredentials() {}

    public static boolean bearerToken(HttpServerRequest request) {
        String authorization = Objects.toString(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        return authorization.toLowerCase(Locale.ROOT).startsWith("bearer");
    }

    static boolean anyCredentials(HttpServerRequest request) {
        return bearerToken(request) || !sessionCookies(request).isEmpty();
    }

    public static void forgetSession(HttpServerRequest request) {
        for (String name : sessionCookies(request)) {
            request.response()
                    .addCookie(Cookie.cookie(name, "")
                            .setPath("/")
                            .setMaxAge(0)
                            .setHttpOnly(true)
                            .setSecure(request.isSSL()));
        }
    }

    private static List<String> sessionCookies(HttpServerRequest request) {
        return request.cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith(SESSION_COOKIE))
                .toList();
    }
}
