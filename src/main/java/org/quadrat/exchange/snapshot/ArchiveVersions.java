package org.quadrat.exchange.snapshot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.selection.Selection;
import org.quadrat.database.Database;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.Portal;
import org.quadrat.refusal.InvalidInput;

/** Numbered versions of the whole public archive. Each is a snapshot, so it keeps its data, and can be withdrawn like any. */
@ApplicationScoped
public class ArchiveVersions {
    private static final Pattern NUMBER = Pattern.compile("\\d[\\w.-]{0,29}");

    public record Version(String number, Snapshot snapshot) {}

    private final Database database;
    private final CurrentViewer current;
    private final Snapshots snapshots;
    private final SnapshotMaker maker;
    private final AuditTrail audit;

    ArchiveVersions(
            Database database, CurrentViewer current, Snapshots snapshots, SnapshotMaker maker, AuditTrail audit) {
        this.database = database;
        this.current = current;
        this.snapshots = snapshots;
        this.maker = maker;
        this.audit = audit;
    }

    /** Newest first. */
    public List<Version> all() {
        return database
                .call(handle -> handle.select(
                                "SELECT version_number, snapshot_id FROM database_version ORDER BY released_at DESC")
                        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                        .list())
                .stream()
                .map(version -> new Version(version.getKey(), snapshots.withId(version.getValue())))
                .toList();
    }

    /** @param authors one to a line */
    @Transactional
    public Snapshot release(String number, String authors, String description, Portal portal) {
        current.get().requireAdmin();
        if (!NUMBER.matcher(number).matches()) {
            throw new InvalidInput("Give a version number such as 2.1 or 2026-03.");
        }
        database.lock("archive versions");
        if (all().stream().anyMatch(version -> version.number().equals(number))) {
            throw new InvalidInput("There is a version " + number + " already. A number is never used twice.");
        }
        Snapshot snapshot = maker.freeze(
                new ExportRequest(Selection.ALL, portal),
                new Caption(portal.name() + ", version " + number, authors, description));
        database.run(handle -> handle.execute(
                "INSERT INTO database_version (version_number, snapshot_id) VALUES (?, ?)", number, snapshot.id()));
        audit.record(AuditTrail.Kind.DATA, null, snapshot.id(), "Released version " + number + " of the archive.");
        return snapshot;
    }
}
