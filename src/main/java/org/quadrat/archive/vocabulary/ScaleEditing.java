package org.quadrat.archive.vocabulary;

import static org.quadrat.archive.vocabulary.TermFields.require;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.CoverScales;
import org.quadrat.database.Database;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.taxonomy.parser.Spelling;

/** Changes the cover scales that contributors can pick. Published cover is in percent, and so stays as it is. */
@ApplicationScoped
public class ScaleEditing {
    private static final int LONGEST_NAME = 60;

    private final Database database;
    private final CoverScales scales;
    private final CurrentViewer current;
    private final AuditTrail audit;

    ScaleEditing(Database database, CoverScales scales, CurrentViewer current, AuditTrail audit) {
        this.database = database;
        this.scales = scales;
        this.current = current;
        this.audit = audit;
    }

    @Transactional
    public void add(String typedName, String classes) {
        current.get().requireStaff();
        database.lock("cover scales");
        String name = Spelling.tidy(typedName);
        require(
                !name.isEmpty() && name.length() <= LONGEST_NAME,
                "Give the scale a name of 1 to " + LONGEST_NAME + " characters.");
        require(
                scales.all().stream().noneMatch(it -> it.name().equalsIgnoreCase(name)),
                "There is already a scale named “" + name + "”.");
        String checked = checked(name, classes);
        write("INSERT INTO quadrat.cover_scale (classes, name) VALUES (?, ?)", checked, name);
        record(name, "Added: " + checked);
    }

    @Transactional
    public void edit(String name, String classes) {
        current.get().requireStaff();
        String checked = checked(name, classes);
        write("UPDATE quadrat.cover_scale SET classes = ? WHERE name = ?", checked, name);
        record(name, "Changed to: " + checked);
    }

    @Transactional
    public void remove(String name) {
        current.get().requireStaff();
        write("DELETE FROM quadrat.cover_scale WHERE name = ?", name);
        record(name, "Removed.");
    }

    private static String checked(String name, String classes) {
        try {
            return CoverScale.parse(name, classes).classes();
        } catch (IllegalArgumentException unreadable) {
            throw new InvalidInput(String.valueOf(unreadable.getMessage()));
        }
    }

    private void write(String statement, Object... values) {
        if (database.call(handle -> handle.execute(statement, values)) == 0) {
            throw new NoSuchRecord("cover scale");
        }
    }

    private void record(String name, String detail) {
        audit.record(AuditTrail.Kind.DATA, null, "cover scale " + name, detail);
    }
}
