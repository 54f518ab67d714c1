package org.quadrat.web.error;

import jakarta.ws.rs.core.Response;

/** A request that failed, as an RFC 9457 problem document and as the error page shows it. */
public record Failure(String type, String title, int status, String detail) {
    static Failure of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Failure("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail);
    }

    public String heading() {
        return switch (status) {
            case 400 -> "That request needs correcting";
            case 401 -> "You are not signed in";
            case 403 -> "You do not have access to this";
            case 404 -> "Nothing was found here";
            case 409 -> "That cannot be done now";
            case 429 -> "Too many requests";
            case 500 -> "Something went wrong on our side";
            case 503 -> "The archive is briefly unavailable";
            default -> title;
        };
    }
}
