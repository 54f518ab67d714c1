package org.quadrat.web.checklist;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.edition.CodeSystems;
import org.quadrat.web.page.FormErrors;

/** Other systems' codes for plants: list, load and remove. */
@Path("/checklist/codes")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class CodeSystemsResource {
    private static final String PAGE = "/checklist/codes";

    @CheckedTemplate(basePath = "checklist")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance codes(List<CodeSystems.CodeSystem> systems, String typed, FormErrors errors);
    }

    private final CodeSystems systems;

    CodeSystemsResource(CodeSystems systems) {
        this.systems = systems;
    }

    @GET
    public TemplateInstance list() {
        return Templates.codes(systems.all(), "", new FormErrors());
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response load(@RestForm @DefaultValue("") String system, @RestForm @Nullable FileUpload file) {
        if (file == null || file.fileName().isEmpty()) {
            return refused(system, "Choose a file.");
        }
        try {
            return Redirect.to(
                    PAGE,
                    systems.load(system, file.uploadedFile(), file.fileName()).summary());
        } catch (InvalidInput fault) {
            return refused(system, String.valueOf(fault.getMessage()));
        }
    }

    @POST
    @Path("remove")
    public Response remove(@RestForm @DefaultValue("") String system) {
        systems.remove(system);
        return Redirect.to(PAGE, "The codes of " + system + " were removed.");
    }

    private Response refused(String typed, String reason) {
        FormErrors errors = new FormErrors().add(typed.isBlank() ? "system" : "file", reason);
        return Response.status(Response.Status.BAD_REQUEST)
                .entity(Templates.codes(systems.all(), typed, errors))
                .build();
    }
}
