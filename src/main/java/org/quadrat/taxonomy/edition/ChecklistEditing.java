package org.quadrat.taxonomy.edition;

import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_ACCEPTED;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CATEGORY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CODE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_FAMILY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_STATUS;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.database.Database;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/**
 * A reviewer's changes to single names. Each takes the fields of a form as they were typed, and returns the name as
 * it then stands. One that breaks a rule is a {@link ChecklistRefused} that names the field.
 */
@ApplicationScoped
public class ChecklistEditing {
    private final Database database;
    private final Checklists checklists;
    private final CurrentViewer viewer;
    private final AuditTrail audit;

    ChecklistEditing(Database database, Checklists checklists, CurrentViewer viewer, AuditTrail audit) {
        this.database = database;
        this.checklists = checklists;
        this.viewer = viewer;
        this.audit = audit;
    }

    /** Adds a name. With no code it is given one, and with no family or category it takes those of its genus. */
    @Transactional
    public Taxon add(Map<ChecklistColumn, String> fields) {
        Checklist before = lockedChecklist();
        ChecklistEntry written = ChecklistEntry.blank(null).with(fields);
        ChecklistEntry entry = before.named(written.genus())
                .filter(Taxon::isAccepted)
                .map(genus -> orElse(orElse(written, TAXON_FAMILY, genus.family()), TAXON_CATEGORY, genus.category()))
                .orElse(written);
        Checklist after = revised(before, before.taxa().stream().map(ChecklistEntry::of), entry);
        database.run(handle -> ChecklistWriter.write(handle, before, after));
        Taxon added = after.named(entry.name()).orElseThrow();
        record(added, "Added as " + added.code() + ", " + EditionComparison.standing(added));
        return added;
    }

    /**
     * Changes the given fields of a name and leaves the others. Its records and synonyms follow a new spelling, code
     * or accepted name, and the species of a genus follow its family and category.
     */
    @Transactional
    public Taxon edit(String code, Map<ChecklistColumn, String> fields) {
        Checklist before = lockedChecklist();
        Taxon old = before.withCode(code).orElseThrow(() -> new NoSuchRecord("name"));
        ChecklistEntry written = orElse(ChecklistEntry.of(old).with(fields), TAXON_CODE, code);
        // An accepted name that is respelt still points to itself.
        ChecklistEntry entry = written.acceptedName().equals(old.name()) ? written.with(TAXON_ACCEPTED, "") : written;
        Taxon now = replace(before, old, entry);
        String detail = EditionComparison.differences(old, now, List.of(ChecklistColumn.values()));
        if (!detail.isEmpty()) {
            record(now, "Changed " + detail);
        }
        return now;
    }

    /** Makes a name, with any synonyms that it has, point to an accepted name. The status is such as "synonym". */
    @Transactional
    public Taxon makeSynonym(String code, String acceptedCode, String status) {
        Taxon accepted = lockedChecklist().withCode(acceptedCode).orElseThrow(() -> new NoSuchRecord("name"));
        return edit(code, Map.of(TAXON_ACCEPTED, accepted.name(), TAXON_STATUS, status));
    }

    /** Says that a reviewer has looked at a name which an edition dropped, and that it stays. */
    @Transactional
    public Taxon clearKeptFlag(String code) {
        Checklist before = lockedChecklist();
        Taxon old = before.withCode(code).orElseThrow(() -> new NoSuchRecord("name"));
        if (!old.keptInUse()) {
            return old;
        }
        record(old, "Confirmed, after an edition had dropped it");
        return replace(before, old, ChecklistEntry.of(old).flagged(false));
    }

    private Checklist lockedChecklist() {
        viewer.get().requireStaff();
        database.run(ChecklistWriter::lock);
        return checklists.current();
    }

    private Taxon replace(Checklist before, Taxon old, ChecklistEntry entry) {
        Stream<ChecklistEntry> others =
                before.taxa().stream().filter(it -> !it.equals(old)).map(it -> following(it, old, entry));
        Checklist after = revised(before, others, entry);
        Taxon now = after.named(entry.name()).orElseThrow();
        // The writer knows a row by its name, so a new spelling goes in first.
        database.run(handle ->
                handle.execute("UPDATE taxon_all SET taxon_name = ? WHERE taxon_code = ?", now.name(), old.code()));
        Checklist respelt = now.name().equals(old.name()) ? before : checklists.current();
        database.run(handle -> ChecklistWriter.write(handle, respelt, after));
        return now;
    }

    private static ChecklistEntry following(Taxon other, Taxon old, ChecklistEntry edited) {
        ChecklistEntry entry = ChecklistEntry.of(other);
        boolean isTarget = other.name().equals(edited.acceptedName());
        if (other.acceptedName().equals(old.name()) && !isTarget) {
            return entry.with(TAXON_ACCEPTED, edited.acceptedName());
        }
        if (other.genus().equals(old.name()) && old.isAccepted() && edited.isAccepted()) {
            return entry.with(TAXON_FAMILY, edited.get(TAXON_FAMILY)).with(TAXON_CATEGORY, edited.get(TAXON_CATEGORY));
        }
        return entry;
    }

    private Checklist revised(Checklist before, Stream<ChecklistEntry> others, ChecklistEntry entry) {
        List<ChecklistEntry> entries = Stream.concat(others, Stream.of(entry)).toList();
        return TaxonCodes.complete(ChecklistRules.check(entries, database.call(ChecklistTerms::new)), before);
    }

    private static ChecklistEntry orElse(ChecklistEntry entry, ChecklistColumn column, String value) {
        return entry.get(column).isEmpty() ? entry.with(column, value) : entry;
    }

    private void record(Taxon taxon, String detail) {
        audit.record(AuditTrail.Kind.CHECKLIST, null, taxon.name(), detail);
    }
}
