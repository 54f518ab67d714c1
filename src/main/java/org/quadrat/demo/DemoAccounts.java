package org.quadrat.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Set;
import org.quadrat.access.Identity;
import org.quadrat.access.OrganizationRole;
import org.quadrat.access.Organizations;
import org.quadrat.access.Viewer;
import org.quadrat.access.Viewers;
import org.quadrat.database.Database;

/** The memberships of the accounts that a local Keycloak is given. Without those accounts they grant nobody anything. */
@ApplicationScoped
public class DemoAccounts {
    public static final String INSTITUTE = "Example Institute";
    public static final String OTHER_ORGANIZATION = "Sample Survey";

    private final Organizations organizations;
    private final Viewers viewers;
    private final Database database;

    DemoAccounts(Organizations organizations, Viewers viewers, Database database) {
        this.organizations = organizations;
        this.viewers = viewers;
        this.database = database;
    }

    @Transactional
    public void enrol() {
        enrol("contributor", INSTITUTE, OrganizationRole.CONTRIBUTOR);
        enrol("manager", INSTITUTE, OrganizationRole.MANAGER);
        enrol("outsider", OTHER_ORGANIZATION, OrganizationRole.CONTRIBUTOR);
    }

    /** One of the accounts as it would be if it signed in now. */
    public Viewer viewer(String username) {
        String name = "Demo " + Character.toUpperCase(username.charAt(0)) + username.substring(1);
        return viewers.of(
                new Identity("demo-" + username, username, name, username + "@example.org", Set.of(username)));
    }

    private void enrol(String username, String organization, OrganizationRole role) {
        String account = viewer(username).accountId();
        int organizationId = organizations.list(organization).id();
        database.run(handle -> handle.execute(
                "INSERT INTO quadrat.membership (account_id, organization_id, role) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                account,
                organizationId,
                role.name()));
    }
}
