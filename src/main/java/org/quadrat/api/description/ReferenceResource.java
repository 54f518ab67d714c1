package org.quadrat.api.description;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.quadrat.http.CurrentPortal;

@Path("/api")
public class ReferenceResource {
    @CheckedTemplate(basePath = "api")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance reference(ApiReference api, String portal);
    }

    private final ApiReference reference = new ApiReference();
    private final CurrentPortal portal;

    ReferenceResource(CurrentPortal portal) {
        this.portal = portal;
    }

    @GET
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance show() {
        return Templates.reference(reference, portal.address());
    }
}
