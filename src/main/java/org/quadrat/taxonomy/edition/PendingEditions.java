package org.quadrat.taxonomy.edition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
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
        discard();
        byte[] content = Uncheck.get(() -> Files.readAllBytes(file));
        database.run(handle -> handle.execute(
                "INSERT INTO quadrat.checklist_upload (account_id, file_name, content) VALUES (quadrat.viewer(), ?, ?)",
                fileName,
                content));
    }

    /** The name of the file that waits. */
    public Optional<String> waiting() {
        current.get().requireStaff();
        return database.call(handle -> handle.select("SELECT file_name FROM quadrat.checklist_upload")
                .mapTo(String.class)
                .findOne());
    }

    public Preview preview() {
        String fileName = fileName();
        return new Preview(fileName, stamp(), withFile(file -> editions.preview(file, fileName)));
    }

    /** Loads the edition, provided that it would still do what the preview with this stamp showed. */
    @Transactional
    public ChecklistChanges confirm(String stamp) {
        current.get().requireStaff();
        database.run(ChecklistWriter::lock);
        String fileName = fileName();
        if (!stamp().equals(stamp)) {
            throw new Conflict(
                    "The checklist or the upload has changed since this preview. Look at the preview again.");
        }
        ChecklistChanges changes = withFile(file -> editions.apply(file, fileName));
        discard();
        return changes;
    }

    public void discard() {
        current.get().requireStaff();
        database.run(handle -> handle.execute("DELETE FROM quadrat.checklist_upload"));
    }

    private String fileName() {
        return waiting().orElseThrow(PendingEditions::noneWaiting);
    }

    private String stamp() {
        return database.call(handle -> handle.select(
                                "SELECT upload_id || '-' || version FROM quadrat.checklist_upload, quadrat.checklist_version")
                        .mapTo(String.class)
                        .findOne())
                .orElseThrow(PendingEditions::noneWaiting);
    }

    private ChecklistChanges withFile(Function<Path, ChecklistChanges> work) {
        byte[] content = database.call(handle -> handle.select("SELECT content FROM quadrat.checklist_upload")
                        .mapTo(byte[].class)
                        .findOne())
                .orElseThrow(PendingEditions::noneWaiting);
        Path file = Uncheck.get(() -> Files.createTempFile("quadrat-edition", null));
        try {
            return work.apply(Uncheck.get(() -> Files.write(file, content)));
        } finally {
            Uncheck.run(() -> Files.delete(file));
        }
    }

    private static Conflict noneWaiting() {
        return new Conflict("No edition is waiting. It has been loaded or discarded; the checklist page shows which.");
    }
}
