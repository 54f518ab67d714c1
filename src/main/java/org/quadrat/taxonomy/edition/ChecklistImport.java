package org.quadrat.taxonomy.edition;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;

/** Loads editions of the checklist, for reviewers and the operator. A bad file is a {@link ChecklistRefused}. */
@ApplicationScoped
public class ChecklistImport {
    private final Database database;
    private final Checklists checklists;
    private final CurrentViewer viewer;
    private final AuditTrail audit;

    ChecklistImport(Database database, Checklists checklists, CurrentViewer viewer, AuditTrail audit) {
        this.database = database;
        this.checklists = checklists;
        this.viewer = viewer;
        this.audit = audit;
    }

    /** What {@link #apply} would do. Nothing is stored or locked. */
    public ChecklistChanges preview(Path file, String fileName) {
        ChecklistFile.Contents contents = read(file, fileName);
        Checklist before = checklists.current();
        NameUsage usage = database.call(NameUsage::read);
        return EditionComparison.between(
                before, EditionCarryOver.of(before, contents.entries(), usage), usage, contents.notes());
    }

    /** Replaces the checklist with the file's, all or nothing. */
    public ChecklistChanges apply(Path file, String fileName) {
        ChecklistFile.Contents contents = read(file, fileName);
        return database.call(handle -> {
            ChecklistWriter.lock(handle);
            Checklist before = checklists.current();
            NameUsage usage = NameUsage.read(handle);
            Checklist after = EditionCarryOver.of(before, contents.entries(), usage);
            ChecklistWriter.write(handle, before, after);
            ChecklistChanges changes = EditionComparison.between(before, after, usage, contents.notes());
            recordEdition(handle, fileName, changes);
            audit.record(AuditTrail.Kind.CHECKLIST, null, fileName, "Loaded an edition of " + changes.summary());
            return changes;
        });
    }

    /** The editions loaded so far, the latest first. */
    public List<Edition> editions() {
        viewer.get().requireStaff();
        return database.call(
                handle -> handle.createQuery("SELECT * FROM quadrat.checklist_edition ORDER BY edition_id DESC")
                        .mapTo(Edition.class)
                        .list());
    }

    private ChecklistFile.Contents read(Path file, String fileName) {
        viewer.get().requireStaff();
        ChecklistFile.Contents written = ChecklistFile.read(file, fileName, checklists.current());
        return new ChecklistFile.Contents(
                ChecklistRules.check(written.entries(), database.call(ChecklistTerms::new)), written.notes());
    }

    private void recordEdition(Handle handle, String fileName, ChecklistChanges changes) {
        Update insert = handle.createUpdate("""
                        INSERT INTO quadrat.checklist_edition
                            (loaded_by, file_name, names, added, removed, kept, moved, recoded, revised)
                        VALUES (:by, :file, :names, :ADDED, :REMOVED, :KEPT, :MOVED, :RECODED, :REVISED)
                        """)
                .bind("by", viewer.get().name())
                .bind("file", fileName)
                .bind("names", changes.names());
        Stream.of(NameChange.Kind.values())
                .forEach(kind -> insert.bind(kind.name(), changes.of(kind).size()));
        insert.execute();
    }
}
