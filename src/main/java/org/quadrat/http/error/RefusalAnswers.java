package org.quadrat.http.error;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.quadrat.access.KeycloakStatus;
import org.quadrat.http.Redirect;
import org.quadrat.http.auth.CredentialCheck;
import org.quadrat.http.auth.RequestCredentials;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.refusal.NotAllowed;
import org.quadrat.refusal.SignInRequired;
import org.quadrat.refusal.TooLarge;
import org.quadrat.refusal.TooManyRequests;
import org.quadrat.refusal.Unavailable;
import org.quadrat.text.Urls;

/** Answers the requests that the application turns down. */
class RefusalAnswers {
    private final CredentialCheck credentials;

    RefusalAnswers(CredentialCheck credentials) {
        this.credentials = credentials;
    }

    @ServerExceptionMapper(SignInRequired.class)
    Response signIn(HttpServerRequest request) {
        if (credentials.areUnchecked()) {
            return unavailable(KeycloakStatus.down(), request);
        }
        if (RequestCredentials.bearerToken(request)) {
            return unauthorised(
                    request,
                    "Bearer error=\"invalid_token\"",
                    "The bearer token is not valid, or has expired. Get a new one.");
        }
        if (FailureAnswer.isApi(request)) {
            return unauthorised(request, "Bearer", "Send a bearer token with this call.");
        }
        if (request.getHeader("HX-Request") != null || request.getHeader("X-Requested-With") != null) {
            return unauthorised(
                    request,
                    "Bearer",
                    "Your session has ended, so this last step was not done. "
                            + "Everything saved before it is safe. Sign in again in another tab, then repeat it here.");
        }
        if (request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD)) {
            return Redirect.to("/login?next=" + Urls.encode(request.uri()));
        }
        return unauthorised(
                request,
                "Bearer",
                "Your session has ended, so this last change was not saved. "
                        + "Everything saved before it is safe. Sign in again in another tab, then reload this one to send it again.");
    }

    @ServerExceptionMapper
    Response invalid(InvalidInput refusal, HttpServerRequest request) {
        return FailureAnswer.of(request, 400, reason(refusal));
    }

    @ServerExceptionMapper
    Response notAllowed(NotAllowed refusal, HttpServerRequest request) {
        return FailureAnswer.of(request, 403, reason(refusal));
    }

    @ServerExceptionMapper
    Response missing(NoSuchRecord refusal, HttpServerRequest request) {
        return FailureAnswer.of(request, 404, reason(refusal));
    }

    @ServerExceptionMapper
    Response conflict(Conflict refusal, HttpServerRequest request) {
        return FailureAnswer.of(request, 409, reason(refusal));
    }

    @ServerExceptionMapper
    Response tooLarge(TooLarge refusal, HttpServerRequest request) {
        return FailureAnswer.of(request, 413, reason(refusal));
    }

    @ServerExceptionMapper
    Response tooMany(TooManyRequests refusal, HttpServerRequest request) {
        return FailureAnswer.builder(request, 429, reason(refusal))
                .header(
                        HttpHeaders.RETRY_AFTER,
                        Math.max(1, refusal.retryAfter().toSeconds()))
                .build();
    }

    @ServerExceptionMapper
    Response unavailable(Unavailable refusal, HttpServerRequest request) {
        return FailureAnswer.unavailable(request, reason(refusal));
    }

    /** The framework's own messages name its classes. */
    @ServerExceptionMapper({WebApplicationException.class, NotFoundException.class})
    Response rejected(WebApplicationException rejection, HttpServerRequest request) {
        int status = rejection.getResponse().getStatus();
        return FailureAnswer.of(
                request,
                status,
                switch (status) {
                    case 404 -> "There is nothing at this address.";
                    case 405 -> "This address does not take a " + request.method() + " request.";
                    case 406 -> "This address has no answer of a type that the Accept header allows.";
                    case 415 -> "This address does not take a body of that Content-Type.";
                    default -> reason(rejection);
                });
    }

    private static Response unauthorised(HttpServerRequest request, String challenge, String detail) {
        return FailureAnswer.builder(request, 401, detail)
                .header(HttpHeaders.WWW_AUTHENTICATE, challenge)
                .build();
    }

    private static String reason(RuntimeException refusal) {
        return String.valueOf(refusal.getMessage());
    }
}
