package org.quadrat.web.snapshot;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.exchange.snapshot.Citation;
import org.quadrat.exchange.snapshot.Snapshot;
import org.quadrat.exchange.snapshot.Snapshots;
import org.quadrat.http.CurrentPortal;
import org.quadrat.http.download.Downloads;
import org.quadrat.http.limit.Expensive;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.text.Urls;

@Path("/snapshots")
public class SnapshotsResource {
    @CheckedTemplate(basePath = "snapshot")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance index(Snapshots.Page page);

        static native TemplateInstance show(Snapshot snapshot, Citation citation);
    }

    private final Snapshots snapshots;
    private final CurrentPortal portal;
    private final Downloads downloads;

    SnapshotsResource(Snapshots snapshots, CurrentPortal portal, Downloads downloads) {
        this.snapshots = snapshots;
        this.portal = portal;
        this.downloads = downloads;
    }

    @GET
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance index(@RestQuery @DefaultValue("") String cursor) {
        return Templates.index(snapshots.page(cursor));
    }

    @GET
    @Path("{id}")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance show(@RestPath String id) {
        Snapshot snapshot = snapshots.withId(id);
        return Templates.show(snapshot, snapshot.citation(portal.get()));
    }

    @GET
    @Path("{id}/bundle.zip")
    @Expensive(Expensive.Work.DOWNLOAD)
    public Response bundle(@RestPath String id) {
        Snapshot snapshot = snapshots.withId(id);
        Snapshot.Withdrawal withdrawal = snapshot.withdrawal();
        if (withdrawal != null) {
            throw new WebApplicationException(
                    "This snapshot has been withdrawn. " + withdrawal.notice(), Response.Status.GONE);
        }
        return downloads.send(snapshot.fileName(), "application/zip", out -> snapshots.copyBundle(snapshot, out));
    }

    @GET
    @Path("{id}/citation.{format}")
    public Response citation(@RestPath String id, @RestPath String format) {
        Citation citation = snapshots.withId(id).citation(portal.get());
        Response.ResponseBuilder answer = switch (format) {
            case "txt" -> Response.ok(citation.text() + "\n", "text/plain;charset=UTF-8");
            case "bib" -> Response.ok(citation.bibtex(), "application/x-bibtex;charset=UTF-8");
            case "ris" -> Response.ok(citation.ris(), "application/x-research-info-systems;charset=UTF-8");
            default -> throw new NoSuchRecord("citation format");
        };
        return answer.header(HttpHeaders.CONTENT_DISPOSITION, Urls.attachment("quadrat-" + id + "." + format))
                .build();
    }
}
