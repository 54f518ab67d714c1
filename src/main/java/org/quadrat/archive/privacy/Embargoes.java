package org.quadrat.archive.privacy;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.archive.project.Project;

/** The database's policy opens a project on its day. This makes the project's row and the audit trail say so. */
@ApplicationScoped
public class Embargoes {
    private final CurrentViewer current;
    private final AuditTrail audit;

    Embargoes(CurrentViewer current, AuditTrail audit) {
        this.current = current;
        this.audit = audit;
    }

    /** A second copy of the application waits for the row locks, and then finds nothing due. */
    @Transactional
    @Scheduled(cron = "${quadrat.embargo.schedule}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void lift() {
        current.runAs(
                Viewer.OPERATOR,
                () -> Project.<Project>find(
                                "markedPrivate and privateUntil <= ?1 order by projectCode",
                                LocalDate.now(ZoneOffset.UTC))
                        .withLock(LockModeType.PESSIMISTIC_WRITE)
                        .list()
                        .forEach(this::open));
    }

    private void open(Project project) {
        String detail = "Its embargo ended on " + project.privateUntil + ".";
        project.markedPrivate = false;
        project.privateUntil = null;
        audit.record(AuditTrail.Kind.VISIBILITY, project.ownerId, project.projectCode, detail);
    }
}
