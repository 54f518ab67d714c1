package org.quadrat.web.records;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.archive.visit.Visit;
import org.quadrat.archive.visit.Visits;

@Path("/visits")
@Produces(MediaType.TEXT_HTML)
public class VisitsResource {
    @CheckedTemplate(basePath = "records")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance visit(Visit visit);
    }

    private final Visits visits;

    VisitsResource(Visits visits) {
        this.visits = visits;
    }

    @GET
    @Path("/{code}")
    public TemplateInstance visit(@RestPath String code) {
        return Templates.visit(visits.withCode(code));
    }
}
