package org.quadrat.web.submission;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.catalog.Counts;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.edit.CoverGrids;
import org.quadrat.submission.edit.GridLine;
import org.quadrat.submission.status.DraftPlots;
import org.quadrat.submission.store.StoredRows;
import org.quadrat.text.Urls;
import org.quadrat.web.page.PostedForm;

/** The grid in which a visit's cover is typed. Its form is saved whole: by a script as it changes, or by its button. */
@Path("/submissions")
public class CoverGridResource {
    /** Without a script, saving is what brings more. */
    private static final int BLANK_LINES = 5;

    /** @param sources the visits whose names can be copied */
    public record Grid(String visit, List<GridLine> lines, List<String> coverTypes, List<String> sources) {
        /** A cover type that is none of the terms stays as it was written. */
        public List<String> coverTypesFor(GridLine line) {
            return coverTypes.contains(line.coverType())
                    ? coverTypes
                    : Stream.concat(Stream.of(line.coverType()), coverTypes.stream())
                            .toList();
        }
    }

    @CheckedTemplate(basePath = "submission")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance cover(Wizard wizard, Grid grid);
    }

    private final Wizards wizards;
    private final CoverGrids grids;
    private final DraftPlots plots;
    private final StoredRows rows;
    private final Vocabularies vocabularies;

    CoverGridResource(Wizards wizards, CoverGrids grids, DraftPlots plots, StoredRows rows, Vocabularies vocabularies) {
        this.wizards = wizards;
        this.grids = grids;
        this.plots = plots;
        this.rows = rows;
        this.vocabularies = vocabularies;
    }

    static String address(UUID submission, String visit) {
        return Wizard.baseOf(submission) + "/cover?visit=" + Urls.encode(visit);
    }

    @GET
    @Path("/{id}/cover")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance grid(String id, @RestQuery @DefaultValue("") String visit) {
        UUID submission = editable(id, visit);
        Wizard wizard = wizards.open(id);
        List<String> coverTypes = vocabularies.terms(Vocabulary.COVER_TYPE).all().stream()
                .map(Term::term)
                .toList();
        List<GridLine> lines = new ArrayList<>(grids.lines(submission, visit));
        String coverType = lines.isEmpty()
                ? rows.last(submission, Table.VEGETATION_COVER)
                        .map(row -> row.cell("cover_type"))
                        .orElse(coverTypes.get(0))
                : lines.get(lines.size() - 1).coverType();
        lines.addAll(Collections.nCopies(BLANK_LINES, GridLine.blank(coverType)));
        return Templates.cover(wizard, new Grid(visit, lines, coverTypes, sourcesFor(submission, visit)));
    }

    @POST
    @Path("/{id}/cover")
    public Response save(
            String id,
            @RestQuery @DefaultValue("") String visit,
            @RestHeader("X-Requested-With") @DefaultValue("") String script) {
        UUID submission = editable(id, visit);
        PostedForm form = PostedForm.current();
        List<GridLine> lines = new ArrayList<>();
        for (int line = 0; form.has("row." + line); line++) {
            lines.add(new GridLine(
                    form.number("row." + line),
                    form.text("seen." + line),
                    form.text("name." + line),
                    form.text("cover." + line),
                    form.has("dead." + line),
                    form.text("type." + line),
                    List.of()));
        }
        List<GridLine> saved = grids.save(submission, visit, lines);
        if (!script.isEmpty()) {
            return Response.ok(saved, MediaType.APPLICATION_JSON).build();
        }
        return switch (form.text("then")) {
            case "copy" ->
                Redirect.to(
                        address(submission, visit),
                        "Copied "
                                + Counts.of(
                                        grids.copyNames(
                                                submission,
                                                visit,
                                                form.text("source").strip()),
                                        "name") + ".");
            case "prune" ->
                Redirect.to(
                        address(submission, visit),
                        "Removed " + Counts.of(grids.dropUnfilled(submission, visit), "line") + ".");
            case "leave" ->
                Redirect.to(Wizard.baseOf(submission) + Step.VEGETATION.path(), "Saved the cover of " + visit + ".");
            default -> Redirect.to(address(submission, visit), "Saved.");
        };
    }

    private UUID editable(String id, String visit) {
        UUID submission = wizards.editable(id);
        if (visit.isBlank()) {
            throw new InvalidInput("Choose the visit whose cover you want to type.");
        }
        return submission;
    }

    private List<String> sourcesFor(UUID submission, String visit) {
        List<DraftPlots.VisitEntry> visits = plots.visits(submission);
        Stream<String> ofSameSite = visits.stream()
                .filter(it -> it.siteVisitCode().equals(visit))
                .flatMap(it -> Stream.ofNullable(it.siteCode()))
                .flatMap(site -> grids.publishedVisits(site).stream());
        return Stream.concat(
                        ofSameSite,
                        visits.stream().filter(it -> it.coverRows() > 0).map(DraftPlots.VisitEntry::siteVisitCode))
                .filter(code -> !code.equals(visit))
                .distinct()
                .toList();
    }
}
