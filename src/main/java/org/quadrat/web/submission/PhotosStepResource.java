package org.quadrat.web.submission;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.quadrat.catalog.Counts;
import org.quadrat.http.Redirect;
import org.quadrat.http.limit.Expensive;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.photo.DraftPhotos;
import org.quadrat.submission.picture.ReceivedPictures;
import org.quadrat.submission.status.StoredFindings;
import org.quadrat.submission.store.Submissions;
import org.quadrat.web.page.PostedForm;

/** The wizard's Photos step: pictures are dropped, and the contributor confirms the visit of each. */
@Path("/submissions")
@Produces(MediaType.TEXT_HTML)
public class PhotosStepResource {
    private static final int PICTURES_PER_PAGE = 100;
    private static final List<String> FIELDS_OF_EACH =
            List.of("site_visit_code", "direction_deg", "view_name", "name_original", "caption");
    private static final List<String> FIELDS_OF_ALL = List.of("photographer", "licence");

    @CheckedTemplate(basePath = "submission")
    static final class Templates {
        private Templates() {}

        /**
         * @param findings those of the confirmed photos, by row id
         * @param next how many to skip for the next page; 0 if there is none
         */
        static native TemplateInstance photos(
                Wizard wizard,
                DraftPhotos.Contents contents,
                DraftPhotos.Proposals proposals,
                List<DraftPhotos.Confirmed> confirmed,
                Map<Long, List<Finding>> findings,
                int next);
    }

    private final Wizards wizards;
    private final Submissions submissions;
    private final ReceivedPictures pictures;
    private final DraftPhotos photos;
    private final StoredFindings findings;

    PhotosStepResource(
            Wizards wizards,
            Submissions submissions,
            ReceivedPictures pictures,
            DraftPhotos photos,
            StoredFindings findings) {
        this.wizards = wizards;
        this.submissions = submissions;
        this.pictures = pictures;
        this.photos = photos;
        this.findings = findings;
    }

    @GET
    @Path("/{id}/photos")
    public TemplateInstance photos(String id, @RestQuery int skip) {
        Wizard wizard = wizards.open(id);
        DraftPhotos.Contents contents = photos.of(wizard.id());
        int from = Math.max(0, skip);
        int longest = Math.max(contents.waiting().size(), contents.confirmed().size());
        List<DraftPhotos.Confirmed> confirmed = page(contents.confirmed(), from);
        List<Long> rows = confirmed.stream().map(photo -> photo.row().id()).toList();
        return Templates.photos(
                wizard,
                contents,
                photos.propose(wizard.submission(), page(contents.waiting(), from)),
                confirmed,
                findings.inRows(wizard.id(), rows).stream()
                        .collect(
                                Collectors.groupingBy(finding -> finding.place().rowId())),
                longest - from > PICTURES_PER_PAGE ? from + PICTURES_PER_PAGE : 0);
    }

    @POST
    @Path("/{id}/photos")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Expensive(Expensive.Work.COMPUTATION)
    public Response add(String id, @RestForm("file") List<FileUpload> files) {
        UUID submission = wizards.editable(id);
        List<FileUpload> chosen =
                files.stream().filter(file -> !file.fileName().isEmpty()).toList();
        if (chosen.isEmpty()) {
            throw new InvalidInput("Choose at least one picture, folder or zip.");
        }
        chosen.forEach(file -> pictures.add(submission, file.uploadedFile(), file.fileName()));
        return back(submission, "The files have been read.");
    }

    @POST
    @Path("/{id}/photos/confirm")
    public Response confirm(String id) {
        UUID submission = wizards.editable(id);
        PostedForm form = PostedForm.current();
        int added = photos.confirm(
                submissions.find(submission),
                ticked(form).stream().collect(Collectors.toMap(picture -> picture, picture -> fields(form, picture))));
        return back(submission, "Confirmed " + Counts.of(added, "photo") + ".");
    }

    @POST
    @Path("/{id}/photos/remove")
    public Response remove(String id) {
        UUID submission = wizards.editable(id);
        int removed = pictures.remove(submission, ticked(PostedForm.current()));
        return back(submission, "Removed " + Counts.of(removed, "file") + ".");
    }

    private static List<Long> ticked(PostedForm form) {
        List<Long> ids = form.suffixesOf("picture.").stream()
                .filter(id -> id.matches("[1-9]\\d{0,17}"))
                .map(Long::valueOf)
                .toList();
        if (ids.isEmpty()) {
            throw new InvalidInput("Tick at least one picture.");
        }
        return ids;
    }

    private static Map<String, String> fields(PostedForm form, long picture) {
        Map<String, String> values = new HashMap<>();
        FIELDS_OF_EACH.forEach(field -> values.put(field, form.text(field + "." + picture)));
        FIELDS_OF_ALL.forEach(field -> values.put(field, form.text(field)));
        return values;
    }

    private static <T> List<T> page(List<T> all, int from) {
        return all.stream().skip(from).limit(PICTURES_PER_PAGE).toList();
    }

    private static Response back(UUID submission, String notice) {
        return Redirect.to(Wizard.baseOf(submission) + "/photos", notice);
    }
}
