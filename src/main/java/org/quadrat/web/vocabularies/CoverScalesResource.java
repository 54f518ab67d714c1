package org.quadrat.web.vocabularies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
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
import org.quadrat.archive.vocabulary.ScaleEditing;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.CoverScales;
import org.quadrat.http.Redirect;
import org.quadrat.web.page.FormErrors;
import org.quadrat.web.page.Forms;

@Path("/vocabularies/cover-scales")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class CoverScalesResource {
    @CheckedTemplate(basePath = "vocabularies")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance scales(List<CoverScale> scales, Typed typed, FormErrors errors);
    }

    /** @param scale the stored scale that was being changed; empty for a new one */
    public record Typed(String scale, String name, String classes) {}

    private final CoverScales scales;
    private final ScaleEditing editing;
    private final CurrentViewer current;

    CoverScalesResource(CoverScales scales, ScaleEditing editing, CurrentViewer current) {
        this.scales = scales;
        this.editing = editing;
        this.current = current;
    }

    @GET
    public TemplateInstance page() {
        current.get().requireStaff();
        return Templates.scales(scales.all(), new Typed("", "", ""), new FormErrors());
    }

    @POST
    public Response save(
            @RestForm @DefaultValue("") String scale,
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String classes,
            @RestForm boolean remove) {
        return Forms.attempt(
                () -> {
                    if (remove) {
                        editing.remove(scale);
                    } else if (scale.isEmpty()) {
                        editing.add(name, classes);
                    } else {
                        editing.edit(scale, classes);
                    }
                    return Redirect.to(
                            "/vocabularies/cover-scales",
                            (remove ? "Removed " : "Saved ") + (scale.isEmpty() ? name : scale) + ".");
                },
                "classes",
                errors -> Templates.scales(scales.all(), new Typed(scale, name, classes), errors));
    }
}
