package org.quadrat.api.read;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selection;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.snapshot.Caption;
import org.quadrat.exchange.snapshot.Snapshot;
import org.quadrat.exchange.snapshot.SnapshotMaker;
import org.quadrat.exchange.snapshot.Snapshots;
import org.quadrat.http.CurrentPortal;
import org.quadrat.http.RequestSelection;
import org.quadrat.http.limit.Expensive;

@Path("/api/v1/snapshots")
@Produces(MediaType.APPLICATION_JSON)
public class SnapshotDataResource {
    record SnapshotList(@Nullable String next, List<SnapshotDocument> results) {}

    private final JsonAnswers answers;
    private final Snapshots snapshots;
    private final SnapshotMaker maker;
    private final RequestSelection selected;
    private final CurrentViewer current;
    private final CurrentPortal portal;
    private final NoParameters none;

    SnapshotDataResource(
            JsonAnswers answers,
            Snapshots snapshots,
            SnapshotMaker maker,
            RequestSelection selected,
            CurrentViewer current,
            CurrentPortal portal,
            NoParameters none) {
        this.answers = answers;
        this.snapshots = snapshots;
        this.maker = maker;
        this.selected = selected;
        this.current = current;
        this.portal = portal;
        this.none = none;
    }

    @GET
    public Response list(@RestQuery @DefaultValue("") String cursor) {
        none.but(JsonRows.CURSOR);
        Snapshots.Page page = snapshots.page(cursor);
        return answers.of(new SnapshotList(
                page.next() == null ? null : portal.address() + "/api/v1/snapshots?cursor=" + page.next(),
                page.snapshots().stream()
                        .map(snapshot -> SnapshotDocument.of(snapshot, portal.get()))
                        .toList()));
    }

    @GET
    @Path("{id}")
    public Response one(@RestPath String id) {
        none.but();
        return answers.of(SnapshotDocument.of(snapshots.withId(id), portal.get()));
    }

    @POST
    @Expensive(Expensive.Work.DOWNLOAD)
    public Response freeze() {
        Viewer viewer = current.get();
        viewer.requireSignedIn();
        Selection selection = selected.read("title", "author", "description");
        Parameters given = selection.options();
        List<String> authors = given.all("author");
        Caption caption = new Caption(
                given.one("title").orElse(""),
                authors.isEmpty() ? viewer.name() : String.join("\n", authors),
                given.one("description").orElse(""));
        Snapshot snapshot = maker.freeze(new ExportRequest(selection, portal.get()), caption);
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.LOCATION, "/api/v1" + snapshot.path())
                .entity(SnapshotDocument.of(snapshot, portal.get()))
                .build();
    }
}
