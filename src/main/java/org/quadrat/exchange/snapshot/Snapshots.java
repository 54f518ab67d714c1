package org.quadrat.exchange.snapshot;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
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

    @Transactional
    public Optional<Snapshot> find(String id) {
        return Snapshot.findByIdOptional(id);
    }

    public Snapshot withId(String id) {
        return find(id).orElseThrow(() -> new NoSuchRecord("snapshot"));
    }

    /** Newest first. An empty cursor gives the first page. */
    @Transactional
    public Page page(String cursor) {
        Sort newestFirst = Sort.descending("createdAt", "snapshotId");
        PanacheQuery<Snapshot> query = Snapshot.findAll(newestFirst);
        if (!cursor.isEmpty()) {
            Snapshot last = find(cursor)
                    .orElseThrow(() -> Parameters.refusal("cursor", cursor, "Follow the link from the page before."));
            query = Snapshot.find("(createdAt, snapshotId) < (?1, ?2)", newestFirst, last.createdAt(), last.id());
        }
        List<Snapshot> found = query.range(0, limits.perPage()).list(); // One more than a page.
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
