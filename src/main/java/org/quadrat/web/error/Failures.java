package org.quadrat.web.error;

import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.quadrat.access.Conflict;
import org.quadrat.access.InvalidInput;
import org.quadrat.access.NoSuchRecord;
import org.quadrat.access.NotAllowed;
import org.quadrat.access.SignInRequired;
import org.quadrat.web.page.Redirect;
import org.quadrat.web.page.Urls;

/** Answers every failure: with a problem document under {@code /api}, and with a page elsewhere. */
class Failures {
    private static final String CONNECTION_LOST = "08";
    private static final String SERVER_STOPPING = "57P";
    private static final String NUL_IN_TEXT = "22021";

    @CheckedTemplate(basePath = "error")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance failure(Failure failure);
    }

    @ServerExceptionMapper
    Response signIn(SignInRequired refusal, HttpServerRequest request) {
        if (isApi(request)) {
            return answer(request, 401, "Send a valid bearer token.")
                    .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
                    .build();
        }
        if (request.method().equals(HttpMethod.GET) && request.getHeader("HX-Request") == null) {
            return Redirect.to("/login?next=" + Urls.encode(request.uri()));
        }
        return answer(
                        request,
                        401,
                        "Your session has ended, so this last change was not saved. Everything saved before it is safe. "
                                + "Sign in again in another tab, then come back and send it again.")
                .build();
    }

    @ServerExceptionMapper({InvalidInput.class, NotAllowed.class, NoSuchRecord.class, Conflict.class})
    Response refused(RuntimeException refusal, HttpServerRequest request) {
        int status = refusal instanceof InvalidInput
                ? 400
                : refusal instanceof NotAllowed ? 403 : refusal instanceof NoSuchRecord ? 404 : 409;
        return answer(request, status, String.valueOf(refusal.getMessage())).build();
    }

    @ServerExceptionMapper({WebApplicationException.class, NotFoundException.class})
    Response rejected(WebApplicationException rejection, HttpServerRequest request) {
        int status = rejection.getResponse().getStatus();
        return answer(
                        request,
                        status,
                        status == 404 ? "There is nothing at this address." : String.valueOf(rejection.getMessage()))
                .build();
    }

    @ServerExceptionMapper
    Response failed(Exception failure, HttpServerRequest request) {
        SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
        String state = sql == null ? "" : Objects.toString(sql.getSQLState(), "");
        if (state.equals(NUL_IN_TEXT)) {
            return answer(request, 400, "The request holds a NUL character, which no text here can.")
                    .build();
        }
        Log.errorf(failure, "%s %s failed", request.method(), request.path());
        if (state.startsWith(CONNECTION_LOST) || state.startsWith(SERVER_STOPPING)) {
            return answer(request, 503, "The database cannot be reached. Try again in a minute.")
                    .build();
        }
        return answer(request, 500, "The fault has been logged. Nothing of this request was stored.")
                .build();
    }

    private static Response.ResponseBuilder answer(HttpServerRequest request, int status, String detail) {
        Failure failure = Failure.of(status, detail);
        return isApi(request)
                ? Response.status(status).type("application/problem+json").entity(failure)
                : Response.status(status)
                        .type("text/html;charset=UTF-8")
                        .entity(Templates.failure(failure).render());
    }

    private static boolean isApi(HttpServerRequest request) {
        return request.path().startsWith("/api/");
    }
}
