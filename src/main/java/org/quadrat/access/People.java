package org.quadrat.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.NoSuchRecord;

/** Everyone who has registered, and the site-wide roles that admins give them. */
@ApplicationScoped
public class People {
    private static final int PAGE_SIZE = 50;

    /** How a person holds a site-wide role. One that comes from a group or another role can be removed only in Keycloak. */
    public enum Grant {
        NONE,
        DIRECT,
        INHERITED
    }

    public record Person(Identity identity, Grant reviewer, Grant admin, List<Affiliation> affiliations) {}

    public record Page(List<Person> people, int number, boolean hasNext) {}

    private final KeycloakDirectory directory;
    private final Memberships memberships;
    private final Viewers viewers;
    private final CurrentViewer current;
    private final Database database;
    private final AuditTrail audit;

    People(
            KeycloakDirectory directory,
            Memberships memberships,
            Viewers viewers,
            CurrentViewer current,
            Database database,
            AuditTrail audit) {
        this.directory = directory;
        this.memberships = memberships;
        this.viewers = viewers;
        this.current = current;
        this.database = database;
        this.audit = audit;
    }

    /** @param page counted from 1 */
    public Page search(String text, int page) {
        current.get().requireAdmin();
        if (page < 1 || page > Integer.MAX_VALUE / PAGE_SIZE) {
            throw new InvalidInput("There is no page " + page + ".");
        }
        List<Identity> found = directory.search(text, (page - 1) * PAGE_SIZE, PAGE_SIZE + 1);
        Set<String> reviewers = directory.holdersOf(SiteRole.REVIEWER.label());
        Set<String> admins = directory.holdersOf(SiteRole.ADMIN.label());
        Map<String, List<Affiliation>> affiliations =
                memberships.ofAccounts(found.stream().map(Identity::accountId).toList()).stream()
                        .collect(Collectors.groupingBy(Affiliation::accountId));
        List<Person> people = found.stream()
                .limit(PAGE_SIZE)
                .map(it -> {
                    Set<String> roles = directory.effectiveRoles(it.accountId());
                    return new Person(
                            it,
                            grant(reviewers.contains(it.accountId()), roles.contains(SiteRole.REVIEWER.label())),
                            grant(admins.contains(it.accountId()), roles.contains(SiteRole.ADMIN.label())),
                            affiliations.getOrDefault(it.accountId(), List.of()));
                })
                .toList();
        return new Page(people, page, found.size() > PAGE_SIZE);
    }

    /** Keycloak is told last, so that its refusal undoes the rest. */
    @Transactional
    public Identity setRole(String username, SiteRole role, boolean held) {
        current.get().requireAdmin();
        Identity person = directory.withUsername(username).orElseThrow(() -> new NoSuchRecord("person"));
        if (role == SiteRole.ADMIN
                && !held
                && person.accountId().equals(current.get().accountId())) {
            throw new Conflict("You cannot give up your own admin role. Ask another admin to remove it.");
        }
        viewers.of(person);
        database.run(handle -> handle.execute("""
                INSERT INTO quadrat.site_role_change (account_id, role, granted) VALUES (?, ?, ?)
                ON CONFLICT (account_id, role) DO UPDATE SET granted = excluded.granted, changed_at = excluded.changed_at
                """, person.accountId(), role.name(), held));
        audit.record(
                AuditTrail.Kind.ROLE,
                null,
                person.username(),
                (held ? "Given the %s role." : "No longer has the %s role.").formatted(role.label()));
        if (held) {
            directory.setRole(person.accountId(), role.label(), true);
        } else {
            revoke(person, role.label());
        }
        return person;
    }

    /** Whether a role that was given directly is inherited as well shows only once it has been taken away. */
    private void revoke(Identity person, String role) {
        boolean direct = directory.holdersOf(role).contains(person.accountId());
        directory.setRole(person.accountId(), role, false);
        if (directory.effectiveRoles(person.accountId()).contains(role)) {
            directory.setRole(person.accountId(), role, direct);
            throw new Conflict(("Nothing was changed: %s also holds the %s role through a group or another role. "
                            + "Remove that in Keycloak's console.")
                    .formatted(person.username(), role));
        }
    }

    private static Grant grant(boolean direct, boolean effective) {
        if (direct) {
            return Grant.DIRECT;
        }
        return effective ? Grant.INHERITED : Grant.NONE;
    }
}
