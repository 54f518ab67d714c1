package org.quadrat.web.submission;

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
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.project.Project;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.http.Redirect;
import org.quadrat.submission.edit.Revisits;
import org.quadrat.submission.store.NewSubmissions;
import org.quadrat.web.page.PostedForm;

/** A new visit to a published site, in two pages: this form, then the cover grid. */
@Path("/submissions")
@Produces(MediaType.TEXT_HTML)
public class RevisitResource {
    private static final Set<String> SETTLED_ELSEWHERE = Set.of("site_visit_code", "site_code", "project_code");

    @CheckedTemplate(basePath = "submission")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance revisit(
                String site, List<Project> projects, String project, List<Control> controls);
    }

    private final Revisits revisits;
    private final NewSubmissions drafts;
    private final Controls controls;
    private final CurrentViewer current;

    RevisitResource(Revisits revisits, NewSubmissions drafts, Controls controls, CurrentViewer current) {
        this.revisits = revisits;
        this.drafts = drafts;
        this.controls = controls;
        this.current = current;
    }

    @GET
    @Path("/revisit")
    public TemplateInstance form(@RestQuery @DefaultValue("") String site) {
        requireContributor();
        Map<String, String> defaults = revisits.defaults(site.strip());
        List<Field> asked = Table.SITE_VISIT.fields().stream()
                .filter(field -> !SETTLED_ELSEWHERE.contains(field.name()))
                .toList();
        return Templates.revisit(
                site.strip(),
                drafts.revisable(),
                defaults.getOrDefault("project_code", ""),
                controls.of(asked, defaults, Map.of(), List.of()));
    }

    @POST
    @Path("/revisit")
    public Response start() {
        requireContributor();
        Revisits.Started started = revisits.start(PostedForm.current().valuesOf(Table.SITE_VISIT));
        UUID submission = started.submission().submissionId;
        return started.visitCode() == null
                ? Redirect.to(
                        Wizard.baseOf(submission) + "/rows/" + started.rowId(),
                        "Saved as you typed it. Some of it needs correcting.")
                : Redirect.to(
                        CoverGridResource.address(submission, started.visitCode()),
                        "The visit is saved in a draft. Now for its cover.");
    }

    private void requireContributor() {
        current.get().require(current.get().isContributor(), "Only an organization's contributors can record a visit.");
    }
}
