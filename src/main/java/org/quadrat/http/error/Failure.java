package org.quadrat.http.error;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** A request that failed, as an RFC 9457 problem document and as the error page shows it. */
public record Failure(
        String type,
        String title,
        int status,
        String detail,
        @JsonIgnore String requestId) {

    static Failure of(int status, String detail, String requestId) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Failure("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail, requestId);
    }

    /** Only for a fault of ours, so that refusals of the same request stay the same. */
    @JsonProperty
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public @Nullable String instance() {
        return status >= 500 ? "urn:uuid:" + requestId : null;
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
