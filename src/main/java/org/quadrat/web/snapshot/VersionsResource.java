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
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.quadrat.access.CurrentViewer;
import org.quadrat.exchange.Portal;
import org.quadrat.exchange.snapshot.ArchiveVersions;
import org.quadrat.exchange.snapshot.Caption;
import org.quadrat.exchange.snapshot.Snapshot;
import org.quadrat.http.CurrentPortal;
import org.quadrat.http.Redirect;
import org.quadrat.http.limit.Expensive;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.web.page.FormErrors;

@Path("/versions")
@Produces(MediaType.TEXT_HTML)
public class VersionsResource {
    @CheckedTemplate(basePath = "snapshot")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance versions(
                List<ArchiveVersions.Version> versions,
                Portal archive,
                boolean mayRelease,
                String number,
                Caption typed,
                FormErrors errors);
    }

    private final CurrentViewer current;
    private final ArchiveVersions versions;
    private final CurrentPortal portal;

    VersionsResource(CurrentViewer current, ArchiveVersions versions, CurrentPortal portal) {
        this.current = current;
        this.versions = versions;
        this.portal = portal;
    }

    @GET
    public TemplateInstance list() {
        return page("", new Caption("", "", ""), new FormErrors());
    }

    @POST
    @Expensive(Expensive.Work.DOWNLOAD)
    public Response release(
            @RestForm @DefaultValue("") String number,
            @RestForm @DefaultValue("") String authors,
            @RestForm @DefaultValue("") String description) {
        current.get().requireAdmin();
        Caption typed = new Caption("Version", authors, description);
        FormErrors errors = new FormErrors();
        typed.faults().forEach(errors::add);
        if (!errors.any()) {
            try {
                Snapshot released = versions.release(number.strip(), authors, description, portal.get());
                return Redirect.to(released.path(), "The version is released. This page's address is permanent.");
            } catch (InvalidInput fault) {
                errors.add("number", String.valueOf(fault.getMessage()));
            }
        }
        return Response.status(Response.Status.BAD_REQUEST)
                .entity(page(number, typed, errors))
                .build();
    }

    private TemplateInstance page(String number, Caption typed, FormErrors errors) {
        return Templates.versions(versions.all(), portal.get(), current.get().admin(), number, typed, errors);
    }
}
