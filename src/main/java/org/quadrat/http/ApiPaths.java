package org.quadrat.http;

import io.vertx.core.http.HttpServerRequest;

/** Tells the calls of programs from the pages of people. */
public final class ApiPaths {

    private ApiPaths() {}

    public static boolean isApi(HttpServerRequest request) {
        return request.path().startsWith("/api/");
    }
}
