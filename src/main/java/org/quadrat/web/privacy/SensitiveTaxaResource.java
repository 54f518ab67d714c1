package org.quadrat.web.privacy;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.privacy.FreeText;
import org.quadrat.archive.privacy.FreeTexts;
import org.quadrat.archive.privacy.GridSize;
import org.quadrat.archive.privacy.SensitiveTaxa;
import org.quadrat.archive.privacy.Withholding;
import org.quadrat.http.Redirect;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.text.Urls;
import org.quadrat.web.page.FormErrors;
import org.quadrat.web.page.FormText;

@Path("/sensitive-taxa")
@Produces(MediaType.TEXT_HTML)
public class SensitiveTaxaResource {
    private static final String PATH = "/sensitive-taxa";

    /** @param changing whether it was opened on a mark, and so shows the other names that the mark has */
    record MarkForm(String name, int km, String reason, String otherNames, boolean changing) {}

    record TextOfMarks(List<SensitiveTaxa.Mark> marks, List<FreeText> texts) {
        public String action() {
            return PATH + "/text"
                    + query(marks.stream().map(SensitiveTaxa.Mark::code).toList());
        }
    }

    @CheckedTemplate(basePath = "privacy")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance taxa(
                List<SensitiveTaxa.Mark> marks, MarkForm form, @Nullable TextOfMarks shown, FormErrors errors);
    }

    private final SensitiveTaxa taxa;
    private final CurrentViewer current;
    private final FreeTexts texts;
    private final Withholding withholding;

    SensitiveTaxaResource(SensitiveTaxa taxa, CurrentViewer current, FreeTexts texts, Withholding withholding) {
        this.taxa = taxa;
        this.current = current;
        this.texts = texts;
        this.withholding = withholding;
    }

    /**
     * @param name fills in the form, with that taxon's mark if it has one
     * @param text the codes of marked taxa, whose sites' free text is listed
     */
    @GET
    public TemplateInstance list(@RestQuery @DefaultValue("") String name, @RestQuery List<String> text) {
        List<SensitiveTaxa.Mark> marks = taxa.all();
        MarkForm form = marks.stream()
                .filter(mark -> mark.name().equals(name))
                .map(mark -> new MarkForm(name, mark.km(), mark.reason(), mark.otherNames(), true))
                .findFirst()
                .orElse(new MarkForm(name, GridSize.MEDIUM.km(), "", "", false));
        List<SensitiveTaxa.Mark> asked =
                marks.stream().filter(mark -> text.contains(mark.code())).toList();
        TextOfMarks shown = asked.isEmpty() ? null : new TextOfMarks(asked, texts.withTaxa(text));
        return Templates.taxa(marks, form, shown, new FormErrors());
    }

    @POST
    public Response mark(
            @RestForm @Nullable String name,
            @RestForm @DefaultValue("") String km,
            @RestForm @Nullable String reason,
            @RestForm("other_names") @Nullable String otherNames,
            @RestForm boolean changing) {
        current.get().requireStaff();
        GridSize size = GridSize.ofKm(km);
        MarkForm form = new MarkForm(
                FormText.tidy(name), size.km(), FormText.tidy(reason), FormText.tidy(otherNames), changing);
        FormErrors errors = new FormErrors();
        FormText.limit(errors, "reason", "reason", form.reason(), SensitiveTaxa.LONGEST_REASON);
        FormText.limit(errors, "other_names", "other names", form.otherNames(), SensitiveTaxa.LONGEST_OTHER_NAMES);
        if (!errors.any()) {
            // Marking a taxon again from the blank form must not release the sites that its other names hide.
            boolean keepsOtherNames = form.otherNames().isEmpty() && !changing;
            Optional<Taxon> marked =
                    taxa.mark(form.name(), size, form.reason(), keepsOtherNames ? null : form.otherNames());
            if (marked.isPresent()) {
                return Redirect.to(
                        textOf(List.of(marked.get().code())),
                        "Sites that hold %s are generalised to %d km or more. Check their free text."
                                .formatted(marked.get().name(), size.km()));
            }
            errors.add("name", "Enter a name or code of the checklist that stands for one taxon.");
        }
        return Response.status(400)
                .entity(Templates.taxa(taxa.all(), form, null, errors))
                .build();
    }

    @POST
    @Path("remove")
    public Response unmark(@RestForm @DefaultValue("") String code) {
        return Redirect.to(PATH, taxa.unmark(code) + " is no longer marked sensitive.");
    }

    @POST
    @Path("text")
    public Response withhold(@RestQuery List<String> text, @BeanParam WithholdingForm form) {
        current.get().requireStaff();
        return form.apply(withholding, textOf(text));
    }

    static String textOf(List<String> codes) {
        return PATH + query(codes);
    }

    private static String query(List<String> codes) {
        return codes.stream().map(code -> "text=" + Urls.encode(code)).collect(Collectors.joining("&", "?", ""));
    }
}
