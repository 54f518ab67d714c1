package org.quadrat.web;

import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.ObservesAsync;
import org.quadrat.archive.map.MappedSites;
import org.quadrat.archive.project.Overviews;
import org.quadrat.archive.selection.Selection;
import org.quadrat.taxonomy.match.NameMatchers;

/** Reads what the first visitors would otherwise wait for. The portal answers meanwhile. */
@ApplicationScoped
class WarmStart {

    private final Overviews overviews;
    private final NameMatchers matchers;
    private final MappedSites sites;

    WarmStart(Overviews overviews, NameMatchers matchers, MappedSites sites) {
        this.overviews = overviews;
        this.matchers = matchers;
        this.sites = sites;
    }

    void read(@ObservesAsync HttpServerStart started) {
        matchers.current();
        sites.of(Selection.ALL, sites.colouring(Selection.ALL));
        overviews.current();
    }
}
