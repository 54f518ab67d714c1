package org.quadrat.web.records;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.quadrat.archive.project.Overview;
import org.quadrat.archive.project.Overviews;

@Path("/")
@Produces(MediaType.TEXT_HTML)
public class HomeResource {
    @CheckedTemplate(basePath = "records")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance home(Overview archive);
    }

    private final Overviews overviews;

    HomeResource(Overviews overviews) {
        this.overviews = overviews;
    }

    @GET
    public TemplateInstance home() {
        return Templates.home(overviews.current());
    }
}
