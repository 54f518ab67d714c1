package org.quadrat.web.snapshot;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.selection.Selection;
import org.quadrat.archive.selection.Selections;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.snapshot.Caption;
import org.quadrat.exchange.snapshot.PublicSelections;
import org.quadrat.exchange.snapshot.Snapshot;
import org.quadrat.exchange.snapshot.SnapshotMaker;
import org.quadrat.http.CurrentPortal;
import org.quadrat.http.Redirect;
import org.quadrat.http.RequestSelection;
import org.quadrat.http.limit.Expensive;
import org.quadrat.web.page.FormErrors;

/** The selection travels in the address, for the form and for its answer. */
@Path("/snapshots/new")
@Produces(MediaType.TEXT_HTML)
public class NewSnapshotResource {
    @CheckedTemplate(basePath = "snapshot")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance freeze(
                PublicSelections.PublicPart part, long leftOut, Caption caption, FormErrors errors);
    }

    private final CurrentViewer current;
    private final RequestSelection selected;
    private final Selections selections;
    private final PublicSelections publicSelections;
    private final SnapshotMaker maker;
    private final CurrentPortal portal;

    NewSnapshotResource(
            CurrentViewer current,
            RequestSelection selected,
            Selections selections,
            PublicSelections publicSelections,
            SnapshotMaker maker,
            CurrentPortal portal) {
        this.current = current;
        this.selected = selected;
        this.selections = selections;
        this.publicSelections = publicSelections;
        this.maker = maker;
        this.portal = portal;
    }

    @GET
    public TemplateInstance form() {
        current.get().requireSignedIn();
        return page(new Caption("", current.get().name(), ""), new FormErrors());
    }

    @POST
    @Expensive(Expensive.Work.DOWNLOAD)
    public Response freeze(
            @RestForm @DefaultValue("") String title,
            @RestForm @DefaultValue("") String authors,
            @RestForm @DefaultValue("") String description) {
        current.get().requireSignedIn();
        Caption caption = new Caption(title, authors, description);
        FormErrors errors = new FormErrors();
        caption.faults().forEach(errors::add);
        if (errors.any()) {
            return Response.status(Response.Status.BAD_REQUEST)
                    .entity(page(caption, errors))
                    .build();
        }
        Snapshot snapshot = maker.freeze(new ExportRequest(selected.read(), portal.get()), caption);
        return Redirect.to(snapshot.path(), "The selection is frozen. This page's address is permanent.");
    }

    private TemplateInstance page(Caption caption, FormErrors errors) {
        Selection selection = selected.read();
        PublicSelections.PublicPart part = publicSelections.of(selection);
        return Templates.freeze(
                part,
                Math.max(0, selections.count(selection).visits() - part.size().visits()),
                caption,
                errors);
    }
}
