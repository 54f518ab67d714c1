package org.quadrat.web.checklist;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.access.CurrentViewer;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.match.NameMatchers;

/** Finding a name to edit, and the names that need a look. */
@Path("/checklist")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ChecklistResource {
    private static final int MOST_FOUND = 50;

    @CheckedTemplate(basePath = "checklist")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance index(
                int names, long accepted, List<Taxon> flagged, String q, List<Taxon> found);
    }

    private final Checklists checklists;
    private final NameMatchers matchers;
    private final CurrentViewer current;

    ChecklistResource(Checklists checklists, NameMatchers matchers, CurrentViewer current) {
        this.checklists = checklists;
        this.matchers = matchers;
        this.current = current;
    }

    @GET
    public TemplateInstance index(@RestQuery @DefaultValue("") String q) {
        current.get().requireStaff();
        List<Taxon> taxa = checklists.current().taxa();
        return Templates.index(
                taxa.size(),
                taxa.stream().filter(Taxon::isAccepted).count(),
                taxa.stream().filter(Taxon::keptInUse).toList(),
                q,
                matchers.current().search(q, MOST_FOUND));
    }
}
