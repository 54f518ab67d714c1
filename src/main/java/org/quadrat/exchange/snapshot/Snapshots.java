package org.quadrat.exchange.snapshot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.database.ChunkedBytes;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.NoSuchRecord;

@ApplicationScoped
public class Snapshots {
    /** @param next the cursor of the page after, if there is one */
    public record Page(List<Snapshot> snapshots, @Nullable String next) {}

    static final ChunkedBytes BUNDLES = new ChunkedBytes("quadrat.snapshot_chunk", "snapshot_id");

    private final Database database;
    private final SnapshotLimits limits;

    Snapshots(Database database, SnapshotLimits limits) {
        this.database = database;
        this.limits = limits;
    }

    public Optional<Snapshot> find(String id) {
        return database.call(handle -> handle.select("SELECT * FROM quadrat.snapshot WHERE snapshot_id = ?", id)
                .map(Snapshot::read)
                .findOne());
    }

    public Snapshot withId(String id) {
        return find(id).orElseThrow(() -> new NoSuchRecord("snapshot"));
    }

    /** Newest first. An empty cursor gives the first page. */
    public Page page(String cursor) {
        if (!cursor.isEmpty() && find(cursor).isEmpty()) {
            throw Parameters.refusal("cursor", cursor, "Follow the link from the page before.");
        }
        List<Snapshot> found = database.call(handle -> handle.createQuery("""
                        SELECT * FROM quadrat.snapshot
                        WHERE :cursor = '' OR (created_at, snapshot_id)
                            < (SELECT created_at, snapshot_id FROM quadrat.snapshot WHERE snapshot_id = :cursor)
                        ORDER BY created_at DESC, snapshot_id DESC
                        LIMIT :limit""")
                .bind("cursor", cursor)
                .bind("limit", limits.perPage() + 1)
                .map(Snapshot::read)
                .list());
        return found.size() > limits.perPage()
                ? new Page(
                        found.subList(0, limits.perPage()),
                        found.get(limits.perPage() - 1).id())
                : new Page(found, null);
    }

    /** Fails rather than write nothing, if the snapshot has been withdrawn since it was looked up. */
    @Transactional
    public void copyBundle(Snapshot snapshot, OutputStream out) {
        if (withId(snapshot.id()).isWithdrawn()) {
            throw new Conflict("This snapshot has been withdrawn.");
        }
        database.run(handle -> BUNDLES.copyTo(handle, snapshot.id(), out));
    }
}
