package org.quadrat.web.review;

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
import org.quadrat.archive.project.Project;
import org.quadrat.http.Redirect;
import org.quadrat.submission.publish.ProjectRecall;
import org.quadrat.submission.publish.Revision;
import org.quadrat.submission.publish.Revisions;
import org.quadrat.text.Urls;

/** Where admins withdraw projects and restore earlier revisions. */
@Path("/admin/projects")
@Produces(MediaType.TEXT_HTML)
public class RecallResource {
    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance projects(List<Project> projects);

        static native TemplateInstance recall(Project project, List<Revision> revisions);
    }

    private final ProjectRecall recall;
    private final Revisions revisions;
    private final CurrentViewer current;

    RecallResource(ProjectRecall recall, Revisions revisions, CurrentViewer current) {
        this.recall = recall;
        this.revisions = revisions;
        this.current = current;
    }

    @GET
    public TemplateInstance projects() {
        current.get().requireAdmin();
        return Templates.projects(recall.projects());
    }

    @GET
    @Path("/{code}")
    public TemplateInstance project(String code) {
        current.get().requireAdmin();
        return Templates.recall(recall.project(code), revisions.of(code));
    }

    @POST
    @Path("/{code}/withdrawal")
    public Response withdraw(String code, @RestForm boolean withdrawn, @RestForm @DefaultValue("") String reason) {
        recall.setWithdrawn(code, withdrawn, reason.strip());
        return Redirect.to(
                addressOf(code), withdrawn ? "Withdrawn. Only its owner and staff see it now." : "Reinstated.");
    }

    @POST
    @Path("/{code}/restore")
    public Response restore(String code, @RestForm int revision) {
        recall.restore(code, revision);
        return Redirect.to(addressOf(code), "Revision " + revision + " is restored, as a new revision.");
    }

    private static String addressOf(String code) {
        return "/admin/projects/" + Urls.encode(code);
    }
}
