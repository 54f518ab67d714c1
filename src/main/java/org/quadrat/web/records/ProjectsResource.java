package org.quadrat.web.records;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.project.ProjectLine;
import org.quadrat.archive.project.ProjectRecord;
import org.quadrat.archive.project.ProjectRecords;
import org.quadrat.http.CurrentPortal;
import org.quadrat.submission.publish.Revision;
import org.quadrat.submission.publish.Revisions;

@Path("/projects")
@Produces(MediaType.TEXT_HTML)
public class ProjectsResource {
    @CheckedTemplate(basePath = "records")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance projects(ProjectRecords.Listing listing);

        static native TemplateInstance project(
                ProjectRecord record, List<Revision> revisions, OfferedChanges offers, RawString metadata);
    }

    private final ProjectRecords projects;
    private final Revisions revisions;
    private final CurrentViewer current;
    private final CurrentPortal portal;

    ProjectsResource(ProjectRecords projects, Revisions revisions, CurrentViewer current, CurrentPortal portal) {
        this.projects = projects;
        this.revisions = revisions;
        this.current = current;
        this.portal = portal;
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String sort, @RestQuery @Nullable String page) {
        return Templates.projects(projects.list(ProjectLine.Order.named(sort), page));
    }

    @GET
    @Path("/{code}")
    public TemplateInstance project(@RestPath String code, @RestQuery @Nullable String page) {
        ProjectRecord record = projects.withCode(code, page);
        return Templates.project(
                record,
                revisions.of(code),
                new OfferedChanges(current.get(), record.project().ownerId),
                DatasetMetadata.of(record, portal.get()));
    }
}
