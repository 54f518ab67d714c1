package org.quadrat.web.organization;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.access.AuditLog;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Organization;
import org.quadrat.access.Organizations;

@Path("/organizations/{slug}/audit")
@Produces(MediaType.TEXT_HTML)
public class AuditResource {
    @CheckedTemplate(basePath = "organization")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance audit(Organization organization, AuditLog.Page trail, AuditQuery query);
    }

    private final Organizations organizations;
    private final AuditLog log;
    private final CurrentViewer current;

    AuditResource(Organizations organizations, AuditLog log, CurrentViewer current) {
        this.organizations = organizations;
        this.log = log;
        this.current = current;
    }

    @GET
    public TemplateInstance show(@RestPath String slug, @BeanParam AuditQuery query) {
        current.get().requireSignedIn();
        Organization organization = organizations.require(slug);
        return Templates.audit(organization, log.of(organization, query.filter()), query);
    }
}
