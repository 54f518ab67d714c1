package org.quadrat.picture;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.io.function.Uncheck;
import org.jdbi.v3.core.Handle;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;
import org.quadrat.tabular.file.ScratchFolder;

/** Removes the files that nothing refers to, and moves the others to the bucket. Several copies may do so at once. */
@ApplicationScoped
public class PictureUpkeep {
    private static final String USED = """
            (EXISTS (SELECT FROM quadrat.held_picture WHERE checksum = left(picture_file.file_name, 64))
             OR EXISTS (SELECT FROM quadrat.held_picture WHERE original = picture_file.file_name))""";

    private final Database database;
    private final CurrentViewer current;
    private final PictureStore store;
    private final PhotoSettings settings;

    PictureUpkeep(Database database, CurrentViewer current, PictureStore store, PhotoSettings settings) {
        this.database = database;
        this.current = current;
        this.store = store;
        this.settings = settings;
    }

    @Scheduled(
            every = "${quadrat.photos.upkeep-every:10m}",
            delayed = "1m",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public void run() {
        current.runAs(Viewer.OPERATOR, () -> {
            removeUnused();
            store.bucket()
                    .ifPresent(bucket -> forEachFile(
                            "NOT in_bucket AND unused_since IS NULL", (handle, name) -> move(handle, name, bucket)));
        });
    }

    private void removeUnused() {
        database.run(handle -> handle.execute("""
                UPDATE quadrat.picture_file SET unused_since = CASE WHEN unused_since IS NULL THEN now() END
                WHERE (unused_since IS NULL) <> """ + USED));
        String due = "unused_since <= now() - %d * interval '1 second' AND NOT "
                        .formatted(settings.keepUnused().toSeconds())
                + USED;
        // Without the bucket's settings a row stays, or nothing would remember its object.
        forEachFile(store.bucket().isPresent() ? due : due + " AND NOT in_bucket", (handle, name) -> {
            store.bucket().ifPresent(bucket -> bucket.delete(name));
            handle.execute("DELETE FROM quadrat.picture_file WHERE file_name = ?", name);
        });
    }

    private static void move(Handle handle, String name, Bucket bucket) {
        try (ScratchFolder scratch = new ScratchFolder()) {
            Path file = scratch.file(name);
            Uncheck.run(() -> {
                try (OutputStream out = Files.newOutputStream(file)) {
                    PictureStore.CONTENT.copyTo(handle, name, out);
                }
            });
            bucket.put(name, file);
        }
        handle.execute("UPDATE quadrat.picture_file SET in_bucket = true WHERE file_name = ?", name);
        handle.execute("DELETE FROM quadrat.picture_chunk WHERE file_name = ?", name);
    }

    /** Each in a transaction of its own, with its row locked, and only if it still meets the condition then. */
    private void forEachFile(String condition, BiConsumer<Handle, String> work) {
        String select = "SELECT file_name FROM quadrat.picture_file WHERE " + condition;
        List<String> names = database.call(
                handle -> handle.select(select).mapTo(String.class).list());
        for (String name : names) {
            database.run(handle -> handle.select(select + " AND file_name = ? FOR UPDATE SKIP LOCKED", name)
                    .mapTo(String.class)
                    .findOne()
                    .ifPresent(locked -> work.accept(handle, locked)));
        }
    }
}
