package org.quadrat.access;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.refusal.Unavailable;

/** Who belongs to which organization. The membership is the authority; Keycloak's contributor role only mirrors it. */
@ApplicationScoped
public class Memberships {
    private static final String MIRROR_ROLE = "contributor";
    private static final String SELECT = """
            SELECT account_id, username, full_name, email, organization, slug, role
            FROM quadrat.membership JOIN quadrat.account USING (account_id) JOIN organization USING (organization_id)
            """;

    private final Database database;
    private final KeycloakDirectory directory;
    private final Viewers viewers;
    private final CurrentViewer current;
    private final AuditTrail audit;

    Memberships(
            Database database, KeycloakDirectory directory, Viewers viewers, CurrentViewer current, AuditTrail audit) {
        this.database = database;
        this.directory = directory;
        this.viewers = viewers;
        this.current = current;
        this.audit = audit;
    }

    public List<Affiliation> in(Organization organization) {
        current.get().requireManagerOf(organization.id());
        return database.call(handle -> handle.select(
                        SELECT + "WHERE organization_id = ? ORDER BY full_name, username", organization.id())
                .mapTo(Affiliation.class)
                .list());
    }

    public List<Affiliation> ofAccounts(List<String> accountIds) {
        return database.call(
                handle -> handle.createQuery(SELECT + "WHERE account_id = ANY (:accounts) ORDER BY organization")
                        .bindArray("accounts", String.class, accountIds)
                        .mapTo(Affiliation.class)
                        .list());
    }

    /** By username alone: anybody can register with a name or an email address that is not theirs. */
    @Transactional
    public Optional<Account> add(Organization organization, String username, OrganizationRole role) {
        current.get().requireManagerOf(organization.id());
        return directory
                .withUsername(username)
                .map(person -> grant(organization, viewers.of(person).accountId(), role));
    }

    @Transactional
    public Account changeRole(Organization organization, String accountId, OrganizationRole role) {
        current.get().requireManagerOf(organization.id());
        if (locked(organization, accountId).isEmpty()) {
            throw gone();
        }
        return grant(organization, accountId, role);
    }

    /** By a manager, or by the member who leaves. It works while Keycloak is down. */
    @Transactional
    public Account remove(Organization organization, String accountId) {
        boolean leaving = accountId.equals(current.get().accountId());
        if (!leaving) {
            current.get().requireManagerOf(organization.id());
        }
        Membership membership = locked(organization, accountId).orElseThrow(Memberships::gone);
        Account account = Account.findById(accountId);
        keepAManager(membership);
        membership.delete();
        audit.record(
                AuditTrail.Kind.ROLE,
                organization.id(),
                account.username,
                (leaving ? "Left %s as %s." : "Removed from %s as %s.")
                        .formatted(organization.name(), membership.role.label()));
        dropMirrorRole(accountId);
        return account;
    }

    Account grant(Organization organization, String accountId, OrganizationRole role) {
        Membership membership =
                locked(organization, accountId).orElseGet(() -> Membership.begin(accountId, organization.id(), role));
        OrganizationRole before = membership.isPersistent() ? membership.role : null;
        if (before != null && role != OrganizationRole.MANAGER) {
            keepAManager(membership);
        }
        membership.role = role;
        membership.persistAndFlush();
        Account account = Account.findById(accountId);
        if (role != before) {
            audit.record(
                    AuditTrail.Kind.ROLE,
                    organization.id(),
                    account.username,
                    before == null
                            ? "Added to %s as %s.".formatted(organization.name(), role.label())
                            : "Changed from %s to %s of %s."
                                    .formatted(before.label(), role.label(), organization.name()));
        }
        if (role.includes(OrganizationRole.CONTRIBUTOR)) {
            JoinRequest.of(accountId, organization).ifPresent(JoinRequest::delete);
            directory.setRole(accountId, MIRROR_ROLE, true);
        } else {
            dropMirrorRole(accountId);
        }
        return account;
    }

    /** Lets one transaction at a time change an organization's members and its requests to join. */
    void lock(Organization organization) {
        database.lock("members of " + organization.id());
    }

    private Optional<Membership> locked(Organization organization, String accountId) {
        lock(organization);
        return Membership.of(accountId).stream()
                .filter(it -> it.organizationId == organization.id())
                .findFirst();
    }

    /** An admin may leave an organization without a manager, since admins can act for it. */
    private void keepAManager(Membership ending) {
        if (ending.role == OrganizationRole.MANAGER
                && !current.get().admin()
                && Membership.count("organizationId = ?1 and role = ?2", ending.organizationId, ending.role) == 1) {
            throw new Conflict("An organization needs a manager. Make another member its manager first.");
        }
    }

    private void dropMirrorRole(String accountId) {
        // A manager does not see the person's other memberships.
        boolean contributesElsewhere = current.callAs(
                Viewer.OPERATOR,
                () -> Membership.of(accountId).stream().anyMatch(it -> it.role.includes(OrganizationRole.CONTRIBUTOR)));
        try {
            if (!contributesElsewhere) {
                directory.setRole(accountId, MIRROR_ROLE, false);
            }
        } catch (Unavailable | NoSuchRecord failure) {
            Log.warnf(
                    "Keycloak may still list %s as a contributor, which grants nothing: %s",
                    accountId, failure.getMessage());
        }
    }

    private static Conflict gone() {
        return new Conflict("That person is not a member, or no longer is.");
    }
}
