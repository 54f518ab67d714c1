package org.quadrat.picture;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.output.CountingOutputStream;
import org.jdbi.v3.core.Handle;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.ChunkedBytes;
import org.quadrat.database.Database;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.refusal.Unavailable;
import org.quadrat.tabular.file.FileBytes;

/**
 * The files of pictures. A new one always goes into the database, so that it is committed or rolled back with the rows
 * that refer to it. {@link PictureUpkeep} moves it to the bucket afterwards, if there is one.
 */
@ApplicationScoped
public class PictureStore {
    static final ChunkedBytes CONTENT = new ChunkedBytes("quadrat.picture_chunk", "file_name");

    private final Database database;
    private final CurrentViewer current;
    private final Optional<Bucket> bucket;

    PictureStore(Database database, CurrentViewer current, PhotoSettings settings) {
        this.database = database;
        this.current = current;
        this.bucket = settings.s3().map(Bucket::new);
    }

    /** As the operator, since the same bytes may be stored already for someone else. Storing gives no right to read. */
    @Transactional
    public void store(Picture picture) {
        current.runAs(Viewer.OPERATOR, () -> picture.files().forEach(this::store));
    }

    /** A file that is in the bucket comes back into the database, which also mends one that the bucket has lost. */
    void store(String name, FileBytes bytes) {
        database.run(handle -> {
            handle.execute("""
                    INSERT INTO quadrat.picture_file (file_name) VALUES (?)
                    ON CONFLICT (file_name) DO UPDATE SET in_bucket = false, unused_since = NULL
                    """, name);
            if (!exists(handle, "quadrat.picture_chunk", name)) {
                Uncheck.run(() -> {
                    try (InputStream in = bytes.open()) {
                        CONTENT.store(handle, name, in);
                    }
                });
            }
        });
    }

    /** @throws NoSuchRecord unless there is such a file, and the viewer may see it */
    public void require(String name) {
        if (!database.call(handle -> exists(handle, "quadrat.picture_file", name))) {
            throw new NoSuchRecord("photo");
        }
    }

    public void copyTo(String name, OutputStream out) {
        CountingOutputStream counted = new CountingOutputStream(out);
        database.run(handle -> CONTENT.copyTo(handle, name, counted));
        if (counted.getByteCount() == 0) {
            require(name);
            Uncheck.run(() -> requireBucket().copyTo(name, out));
        }
    }

    Optional<Bucket> bucket() {
        return bucket;
    }

    Bucket requireBucket() {
        return bucket.orElseThrow(() ->
                new Unavailable("Some photos are in S3 storage, but the settings quadrat.photos.s3.* are not given."));
    }

    private static boolean exists(Handle handle, String table, String name) {
        return handle.select("SELECT EXISTS (SELECT FROM " + table + " WHERE file_name = ?)", name)
                .mapTo(Boolean.class)
                .one();
    }

    @PreDestroy
    void close() {
        bucket.ifPresent(Bucket::close);
    }
}
