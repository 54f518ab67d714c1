package org.quadrat.web.organization;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Organization;
import org.quadrat.access.OrganizationRole;
import org.quadrat.access.Organizations;
import org.quadrat.access.Tenants;
import org.quadrat.archive.project.OrganizationProjects;

@Path("/organizations")
@Produces(MediaType.TEXT_HTML)
public class OrganizationResource {
    @CheckedTemplate(basePath = "organization")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list(List<Tenants.Tenant> tenants);

        static native TemplateInstance organization(
                Organization organization,
                List<OrganizationProjects.Holding> owned,
                List<OrganizationProjects.Holding> supported,
                long visits,
                boolean joinable);
    }

    private final Organizations organizations;
    private final Tenants tenants;
    private final OrganizationProjects holdings;
    private final CurrentViewer current;

    OrganizationResource(
            Organizations organizations, Tenants tenants, OrganizationProjects holdings, CurrentViewer current) {
        this.organizations = organizations;
        this.tenants = tenants;
        this.holdings = holdings;
        this.current = current;
    }

    @GET
    public TemplateInstance list() {
        return Templates.list(tenants.all());
    }

    @GET
    @Path("{slug}")
    public TemplateInstance show(@RestPath String slug) {
        Organization organization = organizations.require(slug);
        List<OrganizationProjects.Holding> all = holdings.of(organization);
        List<OrganizationProjects.Holding> owned =
                all.stream().filter(OrganizationProjects.Holding::owned).toList();
        List<OrganizationProjects.Holding> supported =
                all.stream().filter(it -> !it.owned()).toList();
        boolean onlyNamedByOthers = owned.isEmpty() && !supported.isEmpty();
        return Templates.organization(
                organization,
                owned,
                supported,
                owned.stream().mapToLong(OrganizationProjects.Holding::visits).sum(),
                !onlyNamedByOthers && !current.get().holds(OrganizationRole.CONTRIBUTOR, organization.id()));
    }
}
