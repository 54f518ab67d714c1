package org.quadrat.submission.picture;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.picture.CameraNotes;
import org.quadrat.picture.Picture;
import org.quadrat.picture.PictureReader;
import org.quadrat.picture.PictureStore;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.draft.DraftPicture;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.store.Submissions;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.file.FileBytes;
import org.quadrat.tabular.file.FileSignature;
import org.quadrat.tabular.file.LimitedZip;
import org.quadrat.tabular.file.UploadAllowance;
import org.quadrat.tabular.input.OpenedSheets;

/** Keeps a draft's pictures. A file that is refused is kept by its name and the reason, and stops no other. */
@ApplicationScoped
public class ReceivedPictures {
    private static final int LONGEST_NAME = Table.PHOTO.field("file_name").maxLength();

    private final Database database;
    private final Submissions submissions;
    private final PictureReader reader;
    private final PictureStore store;
    private final UploadLimits limits;
    private final CurrentViewer current;

    ReceivedPictures(
            Database database,
            Submissions submissions,
            PictureReader reader,
            PictureStore store,
            UploadLimits limits,
            CurrentViewer current) {
        this.database = database;
        this.submissions = submissions;
        this.reader = reader;
        this.store = store;
        this.limits = limits;
        this.current = current;
    }

    public List<ReceivedPicture> of(UUID submission) {
        return database.call(handle -> handle.select(
                        "SELECT * FROM quadrat.draft_picture WHERE submission_id = ? ORDER BY name, picture_id",
                        submission)
                .mapTo(ReceivedPicture.class)
                .list());
    }

    /** As the validator takes them. */
    public List<DraftPicture> asDraft(UUID submission) {
        return of(submission).stream().map(ReceivedPicture::asDraft).toList();
    }

    /** A picture or a zip of them, as the Photos step is sent it. */
    @Transactional
    public void add(UUID submission, Path file, String name) {
        submissions.edit(submission);
        limits.requireWithin(file.toFile().length());
        FileBytes bytes = () -> Files.newInputStream(file);
        if (OpenedSheets.isClutter(name)) {
            return;
        }
        try {
            if (!FileSignature.isZip(bytes)) {
                keep(submission, null, name, bytes);
                return;
            }
            try (LimitedZip zip = LimitedZip.open(file)) {
                zip.chargeTo(new UploadAllowance(limits.ofFiles()));
                zip.names().stream()
                        .filter(entry -> !OpenedSheets.isClutter(entry.replace('\\', '/')))
                        .forEach(entry -> keep(submission, null, entry, () -> zip.read(entry)));
            }
        } catch (IOException | UnreadableFile unreadable) {
            record(
                    submission,
                    null,
                    name,
                    null,
                    UnreadableFile.because(unreadable).reason());
        }
    }

    /** Those that lay among the tables of an upload. They go when it does. The caller holds the submission's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void takeFrom(UUID submission, long uploadId, Dataset dataset) {
        // An upload without tables is an error, and its pictures would go when the contributor removes it.
        if (!dataset.sources().isEmpty()) {
            dataset.images().forEach((name, bytes) -> keep(submission, uploadId, name, bytes));
        }
    }

    /** Returns how many there were. */
    @Transactional
    public int remove(UUID submission, Collection<Long> ids) {
        submissions.edit(submission);
        return database.call(handle -> handle.createUpdate(
                        "DELETE FROM quadrat.draft_picture WHERE submission_id = :submission AND picture_id = ANY (:ids)")
                .bind("submission", submission)
                .bindArray("ids", Long.class, ids)
                .execute());
    }

    private void keep(UUID submission, @Nullable Long uploadId, String name, FileBytes bytes) {
        PictureReader.Read read;
        try {
            read = reader.read(bytes);
        } catch (InvalidInput refusal) {
            record(submission, uploadId, name, null, refusal.getMessage());
            return;
        }
        store.store(read.picture());
        record(submission, uploadId, name, read, null);
    }

    /** It takes the place of the same picture under the same name, and of an earlier refusal of that name. */
    private void record(
            UUID submission,
            @Nullable Long uploadId,
            String name,
            PictureReader.@Nullable Read read,
            @Nullable String refusal) {
        Picture picture = read == null ? null : read.picture();
        CameraNotes notes = read == null ? CameraNotes.NONE : read.notes();
        database.run(handle -> handle.createUpdate("""
                WITH replaced AS (
                    DELETE FROM quadrat.draft_picture
                    WHERE submission_id = :submission AND name = :name AND (checksum IS NULL OR checksum = :checksum)
                      AND upload_id IS NOT DISTINCT FROM :upload::bigint)
                INSERT INTO quadrat.draft_picture (
                    submission_id, upload_id, account_id, name, checksum, original, refusal, taken_at, latitude, longitude, direction)
                VALUES (:submission, :upload, :account, :name, :checksum, :original, :refusal, :takenAt, :latitude, :longitude, :direction)
                """)
                .bind("submission", submission)
                .bind("upload", uploadId)
                .bind("account", current.get().accountId())
                .bind("name", StringUtils.right(name.replace('\\', '/').replaceAll("\\p{Cc}", ""), LONGEST_NAME))
                .bind("checksum", picture == null ? null : picture.checksum())
                .bind("original", picture == null ? null : picture.original())
                .bind("refusal", refusal)
                .bindMethods(notes)
                .execute());
    }
}
