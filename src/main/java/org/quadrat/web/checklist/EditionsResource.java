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
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.Conflict;
import org.quadrat.tabular.output.CsvOutput;
import org.quadrat.taxonomy.edition.ChecklistChanges;
import org.quadrat.taxonomy.edition.ChecklistImport;
import org.quadrat.taxonomy.edition.ChecklistProblem;
import org.quadrat.taxonomy.edition.ChecklistRefused;
import org.quadrat.taxonomy.edition.Edition;
import org.quadrat.taxonomy.edition.PendingEditions;
import org.quadrat.text.Urls;
import org.quadrat.web.privacy.FreeTextPrompt;

/** A new edition of the checklist: upload, preview, confirm. */
@Path("/checklist/editions")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class EditionsResource {
    private static final String EDITIONS = "/checklist/editions";
    private static final int MOST_LISTED = 200;

    @CheckedTemplate(basePath = "checklist")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance editions(
                List<Edition> editions, @Nullable String waiting, List<ChecklistProblem> problems, int mostListed);

        static native TemplateInstance preview(
                PendingEditions.Preview preview, List<ChangeGroup> groups, int mostListed);
    }

    private final ChecklistImport editions;
    private final PendingEditions pending;
    private final CurrentViewer current;
    private final FreeTextPrompt prompt;

    EditionsResource(ChecklistImport editions, PendingEditions pending, CurrentViewer current, FreeTextPrompt prompt) {
        this.editions = editions;
        this.pending = pending;
        this.current = current;
        this.prompt = prompt;
    }

    @GET
    public TemplateInstance list() {
        return page(List.of());
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(@RestForm @Nullable FileUpload file) {
        current.get().requireStaff();
        if (file == null || file.fileName().isEmpty()) {
            return refused(List.of(new ChecklistProblem(null, "", "", "Choose a file.")));
        }
        return orProblems(() -> {
            pending.hold(file.uploadedFile(), file.fileName());
            return Redirect.to(EDITIONS + "/preview");
        });
    }

    @GET
    @Path("preview")
    public Response preview() {
        return orProblems(() -> {
            PendingEditions.Preview preview = pending.preview();
            return Response.ok(Templates.preview(preview, ChangeGroup.of(preview.changes()), MOST_LISTED))
                    .build();
        });
    }

    @GET
    @Path("preview.csv")
    @Produces("text/csv;charset=UTF-8")
    public Response changes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvOutput csv = new CsvOutput(bytes)) {
            csv.row(List.of("change", "taxon_name", "detail", "records"));
            ChecklistChanges changes = pending.preview().changes();
            changes.changes()
                    .forEach(it -> csv.row(
                            List.of(it.kind().name().toLowerCase(Locale.ROOT), it.name(), it.detail(), it.records())));
            changes.notes().forEach(note -> csv.row(List.of("note", "", note, "")));
        } catch (ChecklistRefused refusal) {
            throw new Conflict(String.valueOf(refusal.getMessage()));
        }
        return Response.ok(bytes.toByteArray())
                .header(HttpHeaders.CONTENT_DISPOSITION, Urls.attachment("checklist-changes.csv"))
                .build();
    }

    @POST
    @Path("confirm")
    public Response confirm(@RestForm @DefaultValue("") String stamp) {
        return orProblems(() -> prompt.after(() -> Redirect.to(
                EDITIONS, "The checklist now has " + pending.confirm(stamp).summary() + ".")));
    }

    @POST
    @Path("discard")
    public Response discard() {
        pending.discard();
        return Redirect.to(EDITIONS, "The upload was discarded. The checklist is unchanged.");
    }

    private Response orProblems(Supplier<Response> work) {
        try {
            return work.get();
        } catch (ChecklistRefused refusal) {
            return refused(refusal.problems());
        }
    }

    private Response refused(List<ChecklistProblem> problems) {
        return Response.status(Response.Status.BAD_REQUEST)
                .entity(page(problems))
                .build();
    }

    private TemplateInstance page(List<ChecklistProblem> problems) {
        return Templates.editions(editions.editions(), pending.waiting().orElse(null), problems, MOST_LISTED);
    }
}
