package org.quadrat.web.export;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.catalog.Counts;
import org.quadrat.exchange.vegbank.Crosswalk;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.web.page.FormErrors;

@Path("/export/vegbank-crosswalk")
@Produces(MediaType.TEXT_HTML)
public class CrosswalkResource {
    @CheckedTemplate(basePath = "export")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance crosswalk(Map<String, String> concepts, FormErrors errors);
    }

    private final CurrentViewer current;
    private final Crosswalk crosswalk;

    CrosswalkResource(CurrentViewer current, Crosswalk crosswalk) {
        this.current = current;
        this.crosswalk = crosswalk;
    }

    @GET
    public TemplateInstance show() {
        current.get().requireStaff();
        return Templates.crosswalk(crosswalk.concepts(), new FormErrors());
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response load(@RestForm @Nullable FileUpload worksheet) {
        current.get().requireStaff();
        if (worksheet == null) {
            return refuse("Choose the worksheet.");
        }
        try {
            int names = crosswalk.load(worksheet.uploadedFile());
            return Redirect.to("/export/vegbank-crosswalk", "Saved the concept of " + Counts.of(names, "name") + ".");
        } catch (InvalidInput fault) {
            return refuse(String.valueOf(fault.getMessage()));
        }
    }

    private Response refuse(String reason) {
        return Response.status(Response.Status.BAD_REQUEST)
                .entity(Templates.crosswalk(crosswalk.concepts(), new FormErrors().add("worksheet", reason)))
                .build();
    }
}
