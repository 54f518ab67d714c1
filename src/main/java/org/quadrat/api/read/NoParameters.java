package org.quadrat.api.read;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.refusal.InvalidInput;

/** Refuses query parameters on the calls that take no selection, so that none is ignored in silence. */
@RequestScoped
class NoParameters {
    private final RoutingContext request;

    NoParameters(RoutingContext request) {
        this.request = request;
    }

    void but(String... allowed) {
        List<String> others =
                Parameters.parse(request.request().query()).without(allowed).names();
        if (!others.isEmpty()) {
            throw new InvalidInput("“" + others.get(0) + "” is not a parameter of this address.");
        }
    }
}
