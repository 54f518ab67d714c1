package org.quadrat.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.quadrat.database.Database;

/** Joins an identity with its memberships. They are read on every request, so removing one takes effect at once. */
@ApplicationScoped
public class Viewers {
    private final CurrentViewer current;
    private final Database database;

    Viewers(CurrentViewer current, Database database) {
        this.current = current;
        this.database = database;
    }

    public Viewer of(Identity identity) {
        Viewer alone = viewer(identity, Map.of());
        return current.callAs(
                alone,
                () -> database.call(handle -> {
                    remember(handle, identity);
                    return viewer(
                            identity,
                            Membership.of(identity.accountId()).stream()
                                    .collect(Collectors.toUnmodifiableMap(it -> it.organizationId, it -> it.role)));
                }));
    }

    private static Viewer viewer(Identity identity, Map<Integer, OrganizationRole> memberships) {
        Set<String> roles = identity.roles();
        return new Viewer(
                identity.accountId(),
                identity.fullName(),
                roles.contains("reviewer"),
                roles.contains("admin"),
                memberships);
    }

    /** Writes only when something changed, so that reading a page stays a read. */
    private static void remember(Handle handle, Identity identity) {
        handle.createUpdate("""
                INSERT INTO quadrat.account (account_id, username, full_name, email)
                SELECT :accountId, :username, :fullName, :email
                EXCEPT SELECT account_id, username, full_name, email FROM quadrat.account WHERE account_id = :accountId
                ON CONFLICT (account_id) DO UPDATE
                SET username = excluded.username, full_name = excluded.full_name, email = excluded.email
                """).bindMethods(identity).execute();
    }
}
