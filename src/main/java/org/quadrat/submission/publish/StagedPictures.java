package org.quadrat.submission.publish;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quadrat.picture.Picture;
import org.quadrat.picture.PictureStore;
import org.quadrat.submission.check.CheckedRow;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.file.ScratchFolder;

/** The pictures of checked photos, on their way to the archive. */
final class StagedPictures implements AutoCloseable {
    private final List<@Nullable String> visits = new ArrayList<>();
    private final List<Picture> pictures = new ArrayList<>();
    private @Nullable ScratchFolder scratch;

    void accept(CheckedRow row) {
        Picture picture = row.picture();
        if (picture != null) {
            // The original is on disk already, and the copies are in memory.
            Map<String, FileBytes> files = new HashMap<>(picture.files());
            files.replaceAll((name, bytes) -> name.equals(picture.original()) ? bytes : spooled(name, bytes));
            visits.add(row.text("site_visit_code"));
            pictures.add(new Picture(picture.checksum(), picture.original(), files));
        }
    }

    /** After the visits have been written. A project keeps the first original that it was given for a picture. */
    void write(Handle handle, PictureStore store) {
        if (pictures.isEmpty()) {
            return;
        }
        pictures.stream().filter(picture -> !picture.files().isEmpty()).forEach(store::store);
        handle.createUpdate("""
                INSERT INTO quadrat.project_picture AS kept (project_id, checksum, original)
                SELECT project_id, checksum, min(original)
                FROM unnest(:visits, :checksums, :originals) AS given (site_visit_code, checksum, original)
                JOIN site_visit USING (site_visit_code)
                GROUP BY project_id, checksum
                ON CONFLICT (checksum, project_id) DO UPDATE SET original = excluded.original WHERE kept.original IS NULL
                """)
                .bindArray("visits", String.class, visits)
                .bindArray(
                        "checksums",
                        String.class,
                        pictures.stream().map(Picture::checksum).toList())
                .bindArray(
                        "originals",
                        String.class,
                        pictures.stream().map(Picture::original).toList())
                .execute();
    }

    private FileBytes spooled(String name, FileBytes bytes) {
        if (scratch == null) {
            scratch = new ScratchFolder();
        }
        Path file = scratch.file(name);
        Uncheck.run(() -> {
            try (InputStream in = bytes.open()) {
                Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            }
        });
        return () -> Files.newInputStream(file);
    }

    @Override
    public void close() {
        if (scratch != null) {
            scratch.close();
        }
    }
}
