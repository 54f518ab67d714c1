package org.quadrat.web.adjudication;

import io.quarkus.panache.common.Sort;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.quadrat.adjudication.published.Determinations;
import org.quadrat.adjudication.worklist.Worklists;
import org.quadrat.archive.project.Project;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.text.Urls;

@Path("/adjudication")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class QueueResource {
    @CheckedTemplate(basePath = "adjudication")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance queue(
                List<Worklists.Queued> queue,
                long flagged,
                List<Determinations.Determination> determinations,
                List<Project> projects);
    }

    private final Worklists adjudication;
    private final Checklists checklists;
    private final Determinations determinations;

    QueueResource(Worklists adjudication, Checklists checklists, Determinations determinations) {
        this.determinations = determinations;
        this.adjudication = adjudication;
        this.checklists = checklists;
    }

    @TemplateExtension
    static String changePath(Determinations.Determination voucher) {
        return Parameters.of("name", voucher.nameOriginal())
                .plus("from", voucher.taxonName())
                .plus("visit", voucher.visit())
                .plus("to", voucher.nameDetermined())
                .plus("reason", voucher.reason())
                .link("/adjudication/projects/" + Urls.encode(voucher.projectCode()) + "/change");
    }

    @GET
    @Transactional
    public TemplateInstance queue() {
        return Templates.queue(
                adjudication.queue(),
                checklists.current().taxa().stream().filter(Taxon::keptInUse).count(),
                determinations.unsettled(),
                Project.listAll(Sort.by("projectName")));
    }
}
