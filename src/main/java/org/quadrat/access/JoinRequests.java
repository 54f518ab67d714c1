package org.quadrat.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;

/** People's requests to contribute for an organization, which its managers or an admin answer. */
@ApplicationScoped
public class JoinRequests {
    public static final int LONGEST_NOTE = 500;

    private static final String SELECT = """
            SELECT account_id, username, full_name, email, organization, slug, note, asked_at, declined
            FROM quadrat.join_request JOIN quadrat.account USING (account_id) JOIN organization USING (organization_id)
            """;

    public record JoinRequest(
            String accountId,
            String username,
            String fullName,
            @Nullable String email,
            String organization,
            String slug,
            String note,
            Instant askedAt,
            boolean declined) {}

    private final Database database;
    private final Memberships memberships;
    private final CurrentViewer current;
    private final AuditTrail audit;

    JoinRequests(Database database, Memberships memberships, CurrentViewer current, AuditTrail audit) {
        this.database = database;
        this.memberships = memberships;
        this.current = current;
        this.audit = audit;
    }

    public List<JoinRequest> own() {
        return list("account_id = ?", current.get().accountId());
    }

    /** The open requests that the viewer can answer, oldest first. */
    public List<JoinRequest> awaitingViewer() {
        return list(
                "NOT declined AND (? OR organization_id IN (SELECT quadrat.organizations_as('manager')))",
                current.get().admin());
    }

    public List<JoinRequest> awaiting(Organization organization) {
        current.get().requireManagerOf(organization.id());
        return list("NOT declined AND organization_id = ?", organization.id());
    }

    /** Asking again replaces the earlier request. */
    public void ask(Organization organization, String note) {
        Viewer viewer = current.get();
        viewer.requireSignedIn();
        if (viewer.holds(OrganizationRole.CONTRIBUTOR, organization.id())) {
            throw new Conflict("You already contribute for " + organization.name() + ".");
        }
        database.run(handle -> handle.execute("""
                INSERT INTO quadrat.join_request (account_id, organization_id, note) VALUES (?, ?, ?)
                ON CONFLICT (account_id, organization_id) DO UPDATE SET note = excluded.note, asked_at = now(), declined = false
                """, viewer.accountId(), organization.id(), note));
    }

    public void withdraw(Organization organization) {
        database.run(handle -> handle.execute(
                "DELETE FROM quadrat.join_request WHERE account_id = ? AND organization_id = ?",
                current.get().accountId(),
                organization.id()));
    }

    @Transactional
    public Account approve(Organization organization, String accountId, OrganizationRole role) {
        Account account = answer("DELETE FROM quadrat.join_request", organization, accountId);
        memberships.grant(organization, accountId, role);
        return account;
    }

    @Transactional
    public Account decline(Organization organization, String accountId) {
        Account account = answer("UPDATE quadrat.join_request SET declined = true", organization, accountId);
        audit.record(
                AuditTrail.Kind.ROLE,
                organization.id(),
                account.username,
                "Request to join " + organization.name() + " declined.");
        return account;
    }

    private Account answer(String change, Organization organization, String accountId) {
        current.get().requireManagerOf(organization.id());
        Account account = Account.findById(accountId); // A manager sees it only while the request stands.
        int answered = database.call(handle -> handle.execute(
                change + " WHERE NOT declined AND account_id = ? AND organization_id = ?",
                accountId,
                organization.id()));
        if (answered == 0) {
            throw new Conflict("That request was withdrawn, or has been answered already.");
        }
        return account;
    }

    private List<JoinRequest> list(String condition, Object value) {
        return database.call(handle -> handle.select(SELECT + "WHERE " + condition + " ORDER BY asked_at", value)
                .mapTo(JoinRequest.class)
                .list());
    }
}
