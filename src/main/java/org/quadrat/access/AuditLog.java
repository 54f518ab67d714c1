package org.quadrat.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quadrat.database.Database;

/** Reads the audit trail, newest first. An admin sees all of it, and a manager what concerns their organization. */
@ApplicationScoped
public class AuditLog {
    private static final int PAGE_SIZE = 100;

    public record Entry(
            long id,
            Instant happenedAt,
            String accountName,
            @Nullable String organization,
            AuditTrail.Kind kind,
            String subject,
            String detail) {}

    /**
     * @param text sought in the subject, the detail and the name of whoever acted
     * @param before the id that the entries must precede
     */
    public record Filter(AuditTrail.@Nullable Kind kind, String text, long before) {}

    /** @param next the {@code before} of the following page, if there is one */
    public record Page(List<Entry> entries, @Nullable Long next) {}

    private final Database database;
    private final CurrentViewer current;

    AuditLog(Database database, CurrentViewer current) {
        this.database = database;
        this.current = current;
    }

    public Page ofArchive(Filter filter) {
        current.get().requireAdmin();
        return read(null, filter);
    }

    public Page of(Organization organization, Filter filter) {
        current.get().requireManagerOf(organization.id());
        return read(organization.id(), filter);
    }

    private Page read(@Nullable Integer organizationId, Filter filter) {
        List<Entry> entries = database.call(handle -> handle.createQuery("""
                SELECT audit_event_id AS id, happened_at, account_name, organization, kind, subject, detail
                FROM quadrat.audit_event LEFT JOIN organization USING (organization_id)
                WHERE audit_event_id < :before
                  AND (:organization::integer IS NULL OR organization_id = :organization)
                  AND (:kind::text IS NULL OR kind = :kind)
                  AND strpos(lower(concat_ws(' ', account_name, subject, detail)), lower(:text)) > 0
                ORDER BY audit_event_id DESC LIMIT :count
                """)
                .bind("before", filter.before())
                .bind("organization", organizationId)
                .bind("kind", Objects.toString(filter.kind(), null))
                .bind("text", filter.text())
                .bind("count", PAGE_SIZE + 1)
                .mapTo(Entry.class)
                .list());
        return entries.size() > PAGE_SIZE
                ? new Page(
                        entries.subList(0, PAGE_SIZE),
                        entries.get(PAGE_SIZE - 1).id())
                : new Page(entries, null);
    }
}
