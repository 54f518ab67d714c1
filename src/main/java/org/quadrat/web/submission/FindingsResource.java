package org.quadrat.web.submission;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.http.download.Downloads;
import org.quadrat.refusal.Choices;
import org.quadrat.submission.edit.DraftChanges;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.FindingRecord;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.status.StoredFindings;
import org.quadrat.submission.store.TermProposals;
import org.quadrat.tabular.output.CsvOutput;

/** A submission's findings. */
@Path("/submissions")
@Produces(MediaType.TEXT_HTML)
public class FindingsResource {
    private static final int PER_PAGE = 100;

    @CheckedTemplate(basePath = "submission")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance findings(
                Wizard wizard,
                List<Cause> causes,
                List<DraftChanges.Change> changes,
                Map<Vocabulary, Set<String>> proposed);

        /** @param next where the next page starts, or 0 on the last */
        static native TemplateInstance cause(
                Wizard wizard, Problem problem, List<Cause.Item> items, String back, int next);
    }

    private final Wizards wizards;
    private final Causes causes;
    private final StoredFindings findings;
    private final DraftChanges changes;
    private final TermProposals proposals;
    private final Downloads downloads;

    FindingsResource(
            Wizards wizards,
            Causes causes,
            StoredFindings findings,
            DraftChanges changes,
            TermProposals proposals,
            Downloads downloads) {
        this.wizards = wizards;
        this.causes = causes;
        this.findings = findings;
        this.changes = changes;
        this.proposals = proposals;
        this.downloads = downloads;
    }

    @GET
    @Path("/{id}/findings")
    public TemplateInstance byCause(String id) {
        Wizard wizard = wizards.open(id);
        return Templates.findings(wizard, causes.of(wizard), changes.recent(wizard.id()), proposals.of(wizard.id()));
    }

    @GET
    @Path("/{id}/findings/{cause}")
    public TemplateInstance ofCause(String id, String cause, @RestQuery int skip) {
        Wizard wizard = wizards.open(id);
        Problem problem = Choices.required("The cause", cause, Problem.class);
        List<Finding> all = findings.of(wizard.id(), problem);
        int start = Math.max(0, skip);
        List<Finding> shown = all.stream().skip(start).limit(PER_PAGE).toList();
        return Templates.cause(
                wizard,
                problem,
                shown.stream().map(causes.itemsFor(wizard.id(), shown)).toList(),
                "/findings/" + problem.code() + "?skip=" + start,
                all.size() - start > PER_PAGE ? start + PER_PAGE : 0);
    }

    @GET
    @Path("/{id}/findings.csv")
    @Produces(MediaType.WILDCARD)
    public Response csv(String id) {
        UUID submission = wizards.open(id).id();
        return downloads.send("findings.csv", Downloads.CSV, bytes -> {
            CsvOutput out = new CsvOutput(bytes, true);
            out.row(FindingRecord.HEADINGS);
            findings.of(submission)
                    .forEach(finding -> out.row(FindingRecord.of(finding).cells()));
            out.flush();
        });
    }
}
