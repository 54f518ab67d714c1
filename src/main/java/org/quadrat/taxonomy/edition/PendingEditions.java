package org.quadrat.taxonomy.edition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.quadrat.access.CurrentViewer;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;

/** The edition that the current reviewer has uploaded and not yet confirmed. A bad file is a {@link ChecklistRefused}. */
@ApplicationScoped
public class PendingEditions {
    /** @param stamp stands for this upload and the checklist that it was compared with */
    public record Preview(String fileName, String stamp, ChecklistChanges changes) {}

    private final Database database;
    private final ChecklistImport editions;
    private final CurrentViewer current;
    private final EditionLimits limits;

    PendingEditions(Database database, ChecklistImport editions, CurrentViewer current, EditionLimits limits) {
        this.database = database;
        this.editions = editions;
        this.current = current;
        this.limits = limits;
    }

    /** Checks the file and keeps it, in place of any that was waiting. */
    @Transactional
    public void hold(Path file, String fileName) {
        current.get().requireStaff();
        if (Uncheck.get(() -> Files.size(file)) > (long) limits.uploadMegabytes() << 20) {
            throw ChecklistRefused.asAWhole(
                    null,
                    "The file is over %d MB. Zip it, or ask the operator to load it with import-checklist."
                            .formatted(limits.uploadMegabytes()));
        }
        editions.preview(file, fileName);
        ChecklistUpload upload = new ChecklistUpload();
        upload.accountId = current.get().accountId();
        upload.fileName = fileName;
        upload.content = Uncheck.get(() -> Files.readAllBytes(file));
        database.lock("checklist upload of " + upload.accountId);
        discard();
        upload.persist();
    }

    /** The name of the file that waits. */
    @Transactional
    public Optional<String> waiting() {
        current.get().requireStaff();
        return ChecklistUpload.waitingName();
    }

    public Preview preview() {
        ChecklistUpload upload = upload();
        return new Preview(
                upload.fileName, stamp(upload), upload.asFile(file -> editions.preview(file, upload.fileName)));
    }

    /** Loads the edition, provided that it would still do what the preview with this stamp showed. */
    @Transactional
    public ChecklistChanges confirm(String stamp) {
        current.get().requireStaff();
        database.run(ChecklistWriter::lock);
        ChecklistUpload upload = upload();
        if (!stamp(upload).equals(stamp)) {
            throw new Conflict(
                    "The checklist or the upload has changed since this preview. Look at the preview again.");
        }
        ChecklistChanges changes = upload.asFile(file -> editions.apply(file, upload.fileName));
        discard();
        return changes;
    }

    @Transactional
    public void discard() {
        current.get().requireStaff();
        ChecklistUpload.delete("accountId", current.get().accountId());
    }

    @Transactional
    ChecklistUpload upload() {
        current.get().requireStaff();
        return ChecklistUpload.<ChecklistUpload>findByIdOptional(current.get().accountId())
                .orElseThrow(() -> new Conflict(
                        "No edition is waiting. It has been loaded or discarded; the checklist page shows which."));
    }

    private String stamp(ChecklistUpload upload) {
        return upload.uploadId + "-"
                + database.publicValue("SELECT version FROM quadrat.checklist_version", Long.class);
    }
}
