package org.quadrat.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quadrat.database.Database;

/** The record of every change of role, visibility, name decision or data. */
@ApplicationScoped
public class AuditTrail {
    public enum Kind {
        ROLE,
        VISIBILITY,
        NAME,
        CHECKLIST,
        DATA;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Database database;
    private final CurrentViewer current;

    AuditTrail(Database database, CurrentViewer current) {
        this.database = database;
        this.current = current;
    }

    /**
     * Records a change by the current viewer, in the transaction that makes it.
     *
     * @param organizationId whose managers may read the entry; null leaves it to admins
     * @param subject what changed, such as a project's code
     */
    public void record(Kind kind, @Nullable Integer organizationId, String subject, String detail) {
        Viewer viewer = current.get();
        database.run(handle ->
                handle.execute("""
                INSERT INTO quadrat.audit_event (account_id, account_name, organization_id, kind, subject, detail)
                VALUES (?, ?, ?::smallint, ?, ?, ?)
                """, viewer.accountId(), viewer.name(), organizationId, kind.name(), subject, detail));
    }
}
