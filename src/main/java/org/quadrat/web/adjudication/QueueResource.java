package org.quadrat.web.adjudication;

import io.quarkus.panache.common.Sort;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.quadrat.adjudication.worklist.Worklists;
import org.quadrat.archive.project.Project;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

@Path("/adjudication")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class QueueResource {
    @CheckedTemplate(basePath = "adjudication")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance queue(List<Worklists.Queued> queue, long flagged, List<Project> projects);
    }

    private final Worklists adjudication;
    private final Checklists checklists;

    QueueResource(Worklists adjudication, Checklists checklists) {
        this.adjudication = adjudication;
        this.checklists = checklists;
    }

    @GET
    @Transactional
    public TemplateInstance queue() {
        return Templates.queue(
                adjudication.queue(),
                checklists.current().taxa().stream().filter(Taxon::keptInUse).count(),
                Project.listAll(Sort.by("projectName")));
    }
}
