package org.quadrat.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selection;
import org.quadrat.archive.selection.SelectionSize;
import org.quadrat.archive.selection.Selections;

/** The selection in the request's address. Once it is read, templates reach it as {@code inject:selected}. */
@Named("selected")
@RequestScoped
public class RequestSelection {
    /** What mail and advertising services add to the links that people share. */
    private static final Pattern TRACKING = Pattern.compile(
            "utm_.*|mc_[ce]id|_hs.*|_g[al]|(fb|g|d|ms|tt|tw|y)clid|msclkid|[gw]braid|igshid|mkt_tok|srsltid");

    private final Selections selections;
    private final RoutingContext request;
    private Selection selection = Selection.ALL;

    RequestSelection(Selections selections, RoutingContext request) {
        this.selections = selections;
        this.request = request;
    }

    /** @param further the route's own parameters, which become the selection's options. Any other is refused. */
    public Selection read(String... further) {
        return read(List.of(further));
    }

    public Selection read(Collection<String> further) {
        return read(parameters(), further);
    }

    /** For a form whose controls are not quite the parameters. */
    public Selection read(Parameters given, Collection<String> further) {
        selection = selections.parse(given, further);
        return selection;
    }

    /** The address's parameters, valid or not. */
    public Parameters parameters() {
        boolean strict = ApiPaths.isApi(request.request());
        return Parameters.parse(request.request().query())
                .only(name -> strict || !TRACKING.matcher(name).matches());
    }

    /** What a link adds to its path to take the selection along. */
    public String carried() {
        return selection.link("");
    }

    public String path() {
        return request.request().path();
    }

    public Selection selection() {
        return selection;
    }

    public SelectionSize size() {
        return selections.count(selection);
    }
}
