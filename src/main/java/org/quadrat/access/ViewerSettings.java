package org.quadrat.access;

import static java.util.stream.Collectors.joining;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/**
 * Tells the database who the viewer is, whenever a transaction takes a connection from the pool. The settings end with
 * the transaction, so no connection can carry them to its next user.
 */
@ApplicationScoped
class ViewerSettings implements AgroalPoolInterceptor {
    private static final String SET = """
            SELECT set_config('quadrat.account', ?, true), set_config('quadrat.staff', ?, true),
                   set_config('quadrat.admin', ?, true), set_config('quadrat.member_of', ?, true),
                   set_config('quadrat.contributor_of', ?, true), set_config('quadrat.manager_of', ?, true)
            """;

    private final CurrentViewer current;

    ViewerSettings(CurrentViewer current) {
        this.current = current;
    }

    @Override
    public void onConnectionAcquire(Connection connection) {
        Viewer viewer = current.get();
        if (viewer.isSignedIn()) {
            apply(viewer, connection);
        }
    }

    static void apply(Viewer viewer, Connection connection) {
        try (PreparedStatement statement = connection.prepareStatement(SET)) {
            statement.setString(1, viewer.accountId());
            statement.setString(2, String.valueOf(viewer.isStaff()));
            statement.setString(3, String.valueOf(viewer.admin()));
            statement.setString(4, organizations(viewer, OrganizationRole.MEMBER));
            statement.setString(5, organizations(viewer, OrganizationRole.CONTRIBUTOR));
            statement.setString(6, organizations(viewer, OrganizationRole.MANAGER));
            statement.execute();
        } catch (SQLException e) {
            throw new IllegalStateException("Could not set the viewer", e);
        }
    }

    private static String organizations(Viewer viewer, OrganizationRole role) {
        return viewer.organizationsAs(role).stream().map(String::valueOf).collect(joining(",", "{", "}"));
    }
}
