package org.quadrat.http.error;

import io.quarkus.logging.Log;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers what nobody expected. The cause goes to the log alone, since it may quote hidden data. */
class UnexpectedErrors {
    private static final String NUL_IN_TEXT = "22021";
    private static final String DEADLOCK = "40P01";

    /** SQL states for a lost connection, a server that is stopping, and one that has no room for more clients. */
    private static final Pattern DATABASE_DOWN = Pattern.compile("08...|57P..|53300");

    @ServerExceptionMapper
    Response failed(Exception failure, HttpServerRequest request) {
        SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
        String state = sql == null ? "" : Objects.toString(sql.getSQLState(), "");
        if (state.equals(NUL_IN_TEXT)) {
            return FailureAnswer.of(request, 400, "The request holds a NUL character, which no text here can.");
        }
        boolean clientLeft =
                failure instanceof IOException && request.response().closed();
        if (!clientLeft) {
            Log.errorf(failure, "%s %s failed", request.method(), request.path());
        }
        if (state.equals(DEADLOCK)) {
            return FailureAnswer.of(
                    request, 409, "Somebody changed the same data at the same moment. Nothing was stored. Try again.");
        }
        // The pool gives no state when it has no connection to hand out.
        if (sql != null && (state.isEmpty() || DATABASE_DOWN.matcher(state).matches())) {
            return FailureAnswer.unavailable(request, "The database cannot be reached. Try again in a minute.");
        }
        return FailureAnswer.of(request, 500, "The fault has been logged. Nothing of this request was stored.");
    }
}
