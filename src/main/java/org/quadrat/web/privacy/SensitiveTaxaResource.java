package org.quadrat.web.privacy;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.privacy.GridSize;
import org.quadrat.archive.privacy.SensitiveTaxa;
import org.quadrat.http.Redirect;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.web.page.FormErrors;
import org.quadrat.web.page.FormText;

@Path("/sensitive-taxa")
@Produces(MediaType.TEXT_HTML)
public class SensitiveTaxaResource {
    private static final String PATH = "/sensitive-taxa";

    record MarkForm(String name, int km, String reason) {}

    @CheckedTemplate(basePath = "privacy")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance taxa(List<SensitiveTaxa.Mark> marks, MarkForm form, FormErrors errors);
    }

    private final SensitiveTaxa taxa;
    private final CurrentViewer current;

    SensitiveTaxaResource(SensitiveTaxa taxa, CurrentViewer current) {
        this.taxa = taxa;
        this.current = current;
    }

    /** @param name fills in the form, with that taxon's mark if it has one */
    @GET
    public TemplateInstance list(@RestQuery @DefaultValue("") String name) {
        List<SensitiveTaxa.Mark> marks = taxa.all();
        MarkForm form = marks.stream()
                .filter(mark -> mark.name().equals(name))
                .map(mark -> new MarkForm(name, mark.km(), mark.reason()))
                .findFirst()
                .orElse(new MarkForm(name, GridSize.MEDIUM.km(), ""));
        return Templates.taxa(marks, form, new FormErrors());
    }

    @POST
    public Response mark(
            @RestForm @Nullable String name, @RestForm @DefaultValue("") String km, @RestForm @Nullable String reason) {
        current.get().requireStaff();
        GridSize size = GridSize.ofKm(km);
        MarkForm form = new MarkForm(FormText.tidy(name), size.km(), FormText.tidy(reason));
        FormErrors errors = new FormErrors();
        FormText.limit(errors, "reason", "reason", form.reason(), SensitiveTaxa.LONGEST_REASON);
        if (!errors.any()) {
            Optional<Taxon> marked = taxa.mark(form.name(), size, form.reason());
            if (marked.isPresent()) {
                return Redirect.to(
                        PATH,
                        "Sites that hold %s are generalised to %d km or more."
                                .formatted(marked.get().name(), size.km()));
            }
            errors.add("name", "Enter a name or code of the checklist that stands for one taxon.");
        }
        return Response.status(400)
                .entity(Templates.taxa(taxa.all(), form, errors))
                .build();
    }

    @POST
    @Path("remove")
    public Response unmark(@RestForm @DefaultValue("") String code) {
        return Redirect.to(PATH, taxa.unmark(code) + " is no longer marked sensitive.");
    }
}
