package org.quadrat.web.admin;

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
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Identity;
import org.quadrat.access.People;
import org.quadrat.access.SiteRole;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.Choices;
import org.quadrat.text.Urls;

@Path("/admin/people")
@Produces(MediaType.TEXT_HTML)
public class PeopleResource {
    @CheckedTemplate(basePath = "admin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance people(People.Page found, String q);
    }

    private final People people;
    private final CurrentViewer current;

    PeopleResource(People people, CurrentViewer current) {
        this.people = people;
        this.current = current;
    }

    @GET
    public TemplateInstance search(@RestQuery @DefaultValue("") String q, @RestQuery @DefaultValue("1") int page) {
        return Templates.people(people.search(q.strip(), page), q);
    }

    @POST
    @Path("{change:grant|revoke}")
    public Response setRole(
            @RestPath String change,
            @RestForm @DefaultValue("") String username,
            @RestForm @DefaultValue("") String role) {
        current.get().requireAdmin();
        boolean held = change.equals("grant");
        Identity person = people.setRole(username, Choices.required("role", role, SiteRole.class), held);
        return Redirect.to(
                "/admin/people?q=" + Urls.encode(person.username()),
                person.fullName() + (held ? " now has the " : " no longer has the ") + role + " role.");
    }
}
