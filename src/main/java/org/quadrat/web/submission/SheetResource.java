package org.quadrat.web.submission;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.quadrat.catalog.CoverScales;
import org.quadrat.http.Redirect;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.submission.upload.LayoutCorrections;
import org.quadrat.web.page.PostedForm;

/** How one sheet was read. */
@Path("/submissions")
@Produces(MediaType.TEXT_HTML)
public class SheetResource {
    @CheckedTemplate(basePath = "submission")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance sheet(Wizard wizard, LayoutForm form, List<Control> fixed);
    }

    private final Wizards wizards;
    private final Sheets sheets;
    private final LayoutCorrections corrections;
    private final CoverScales scales;
    private final Controls controls;

    SheetResource(
            Wizards wizards, Sheets sheets, LayoutCorrections corrections, CoverScales scales, Controls controls) {
        this.wizards = wizards;
        this.sheets = sheets;
        this.corrections = corrections;
        this.scales = scales;
        this.controls = controls;
    }

    @GET
    @Path("/{id}/sheets/{sheet}")
    public TemplateInstance show(String id, long sheet) {
        Wizard wizard = wizards.open(id);
        StoredSheet stored = sheets.uploaded(wizard.id(), sheet);
        LayoutForm form = new LayoutForm(stored, corrections.preview(wizard.id(), stored), scales.all());
        return Templates.sheet(
                wizard,
                form,
                controls.of(form.unmapped(), stored.layout().fixedValues(), controls.codesOf(wizard), List.of()));
    }

    @POST
    @Path("/{id}/sheets/{sheet}")
    public Response correct(String id, long sheet, @RestForm boolean discard) {
        UUID submission = wizards.editable(id);
        corrections.correct(
                submission,
                sheet,
                PostedLayout.read(
                        PostedForm.current(), sheets.uploaded(submission, sheet).layout()),
                discard);
        return Redirect.to(Wizard.baseOf(submission) + "/sheets/" + sheet, "Read the sheet as you said.");
    }

    /** From the chips on the page of files. */
    @POST
    @Path("/{id}/sheets/{sheet}/columns")
    public Response moveColumns(String id, long sheet) {
        UUID submission = wizards.editable(id);
        corrections.correct(
                submission,
                sheet,
                PostedLayout.withChips(
                        PostedForm.current(), sheets.uploaded(submission, sheet).layout()),
                false);
        return Redirect.to(Wizard.baseOf(submission) + "/files");
    }
}
