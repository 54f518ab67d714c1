package org.quadrat.exchange.snapshot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.privacy.ProjectSettings;
import org.quadrat.archive.project.Visibility;
import org.quadrat.catalog.Counts;
import org.quadrat.database.Database;
import org.quadrat.refusal.InvalidInput;

/** An admin's oversight of snapshots. */
@ApplicationScoped
public class Withdrawals {
    /**
     * A snapshot that shows more than the archive now does.
     *
     * @param projects those that have become private, or been withdrawn or removed
     * @param sites how many sites are now generalised further
     * @param someSites the first few of them
     * @param withholding the projects that have withheld text, or closed their details, since
     */
    public record Affected(
            String id,
            String title,
            Instant createdAt,
            @Nullable String projects,
            int sites,
            @Nullable String someSites,
            @Nullable String withholding) {}

    private static final int LONGEST_NOTICE = 1_000;

    /** Asked afresh each time, because a site can turn sensitive through a name decision or a new checklist too. */
    private static final String AFFECTED = """
            SELECT snapshot_id AS id, title, created_at, hidden.projects, coalesce(generalised.sites, 0) AS sites, some_sites,
                   withholding
            FROM quadrat.snapshot
            LEFT JOIN (
                SELECT snapshot_id, string_agg(project_code, ', ' ORDER BY project_code) AS projects
                FROM quadrat.snapshot_project LEFT JOIN project USING (project_code)
                WHERE project_id IS NULL OR withdrawn OR %s
                GROUP BY snapshot_id
            ) AS hidden USING (snapshot_id)
            LEFT JOIN (
                SELECT snapshot_id, count(*) AS sites,
                       array_to_string((array_agg(site_code ORDER BY site_code))[1 : 5], ', ') AS some_sites
                FROM quadrat.snapshot_site AS frozen JOIN site USING (site_code)
                WHERE site.generalised_km > coalesce(frozen.generalised_km, 0)
                GROUP BY snapshot_id
            ) AS generalised USING (snapshot_id)
            CROSS JOIN LATERAL (
                SELECT string_agg(DISTINCT project_code, ', ') AS withholding
                FROM quadrat.snapshot_project AS frozen JOIN project USING (project_code)
                WHERE frozen.snapshot_id = snapshot.snapshot_id AND (
                    project_id IN (SELECT project_id FROM quadrat.withheld_text WHERE withheld_at > created_at)
                    OR project_code IN (SELECT subject FROM quadrat.audit_event WHERE detail = '%s' AND happened_at > created_at))
            ) AS texts
            WHERE withdrawn_at IS NULL
              AND (hidden.projects IS NOT NULL OR generalised.sites IS NOT NULL OR withholding IS NOT NULL)
            ORDER BY created_at DESC""".formatted(Visibility.PRIVATE_TODAY, ProjectSettings.DETAILS_CLOSED);

    private final Database database;
    private final CurrentViewer current;
    private final Snapshots snapshots;
    private final AuditTrail audit;

    Withdrawals(Database database, CurrentViewer current, Snapshots snapshots, AuditTrail audit) {
        this.database = database;
        this.current = current;
        this.snapshots = snapshots;
        this.audit = audit;
    }

    public List<Affected> affected() {
        current.get().requireAdmin();
        return database.call(
                handle -> handle.select(AFFECTED).mapTo(Affected.class).list());
    }

    /** Deletes the bundle for good. The snapshot's address then shows the notice. */
    @Transactional
    public void withdraw(String id, String notice) {
        current.get().requireAdmin();
        Snapshot snapshot = snapshots.withId(id);
        if (notice.isBlank() || notice.length() > LONGEST_NOTICE) {
            throw new InvalidInput(
                    "Say why it is withdrawn, in at most " + Counts.of(LONGEST_NOTICE, "character") + ".");
        }
        // Of two admins at once, the second waits here and then finds it withdrawn.
        Snapshot.getEntityManager().refresh(snapshot, LockModeType.PESSIMISTIC_WRITE);
        snapshot.withdraw(notice.strip());
        database.run(handle -> handle.execute("DELETE FROM quadrat.snapshot_chunk WHERE snapshot_id = ?", id));
        audit.record(AuditTrail.Kind.VISIBILITY, null, "snapshot " + id, "Withdrawn: " + notice.strip());
    }
}
