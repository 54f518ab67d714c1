package org.quadrat.web.adjudication;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.adjudication.published.NameHistory;
import org.quadrat.adjudication.published.NameInUse;
import org.quadrat.adjudication.published.NamesInUse;
import org.quadrat.archive.project.Project;

@Path("/visits/{code}/names")
public class VisitNamesResource {
    @CheckedTemplate(basePath = "adjudication")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance visit(NameHistory.OfVisit history, Project project, List<NameInUse> names);
    }

    private final NameHistory histories;
    private final NamesInUse names;

    VisitNamesResource(NameHistory histories, NamesInUse names) {
        this.histories = histories;
        this.names = names;
    }

    @GET
    @Produces(MediaType.TEXT_HTML)
    @Blocking
    @Transactional
    public TemplateInstance page(@RestPath String code) {
        NameHistory.OfVisit history = histories.of(code);
        return Templates.visit(history, Project.withCode(history.projectCode()), names.ofVisit(code));
    }
}
