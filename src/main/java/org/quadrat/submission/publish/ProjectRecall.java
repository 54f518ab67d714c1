package org.quadrat.submission.publish;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.project.Project;
import org.quadrat.catalog.Table;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.check.CallerDecisions;
import org.quadrat.submission.check.DraftPurpose;
import org.quadrat.submission.check.NameRule;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.check.TrustedNames;
import org.quadrat.taxonomy.Checklists;

/** An admin's ways of taking a publication back. Neither deletes anything. */
@ApplicationScoped
public class ProjectRecall {
    private final Publisher publisher;
    private final Revisions revisions;
    private final Checklists checklists;
    private final CurrentViewer current;
    private final AuditTrail audit;

    ProjectRecall(
            Publisher publisher, Revisions revisions, Checklists checklists, CurrentViewer current, AuditTrail audit) {
        this.publisher = publisher;
        this.revisions = revisions;
        this.checklists = checklists;
        this.current = current;
        this.audit = audit;
    }

    @Transactional
    public List<Project> projects() {
        return Project.list("ORDER BY withdrawn DESC, projectCode");
    }

    @Transactional
    public Project project(String code) {
        return Project.withCode(code);
    }

    /** A withdrawn project shows only to its owner and to staff. */
    @Transactional
    public void setWithdrawn(String code, boolean withdrawn, String reason) {
        current.get().requireAdmin();
        Project project = Project.withCode(code);
        if (withdrawn && reason.isBlank()) {
            throw new InvalidInput("Give the reason for withdrawing the project. It goes in the audit trail.");
        }
        project.withdrawn = withdrawn;
        audit.record(
                AuditTrail.Kind.VISIBILITY,
                project.ownerId,
                code,
                (withdrawn ? "Withdrawn. " : "Reinstated. ") + reason);
    }

    /** Publishes an earlier revision's rows as a new revision. Who may see the project stays as it is now. */
    @Transactional
    public void restore(String code, int number) {
        current.get().requireAdmin();
        Project project = Project.withCode(code);
        NameRule names = new TrustedNames(checklists.current());
        NameRule keepingVisibility = row -> {
            names.check(row);
            if (row.table() == Table.PROJECT) {
                row.set("private", project.markedPrivate);
                row.set("private_until", project.privateUntil);
            }
        };
        // As legacy, because those rows were accepted once, under whatever terms and totals.
        DraftPurpose purpose = new DraftPurpose(DraftPurpose.Mode.REPLACE, Set.of(code), null, true, false);
        Report report = publisher
                .publish(
                        revisions.draftOf(code, number),
                        purpose,
                        new CallerDecisions(keepingVisibility, Map.of()),
                        "Restored revision " + number + ".")
                .report();
        if (report.hasErrors()) {
            throw new Conflict("Revision " + number + " no longer fits the archive. "
                    + report.findings().list().get(0).describe());
        }
    }
}
