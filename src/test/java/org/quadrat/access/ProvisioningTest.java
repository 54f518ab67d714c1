package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.testing.LocalServices;

@QuarkusTest
class ProvisioningTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE TABLE scribble (line text)",
                "CREATE TEMPORARY TABLE scribble (line text)",
                "CREATE SCHEMA scribble",
                "SELECT lo_create(0)",
                "SELECT pg_advisory_lock(1)",
                "SELECT ST_EstimatedExtent('site', 'geom')",
                "SET ROLE quadrat_app"
            })
    void thePublicRoleIsRefusedEvenAfterItLeavesReadOnlyMode(String sql) throws SQLException {
        try (Connection connection = LocalServices.database().asPublic();
                Handle visitor = Jdbi.open(connection)) {
            visitor.execute("SET default_transaction_read_only = off");
            assertThatThrownBy(() -> visitor.execute(sql)).hasMessageContaining("permission denied");
        }
    }

    @Test
    void thePublicRoleStartsReadOnlyWithATimeLimit() throws SQLException {
        try (Connection connection = LocalServices.database().asPublic();
                Handle visitor = Jdbi.open(connection)) {
            assertThat(visitor.select("SHOW transaction_read_only")
                            .mapTo(String.class)
                            .one())
                    .isEqualTo("on");
            assertThat(visitor.select("SHOW statement_timeout")
                            .mapTo(String.class)
                            .one())
                    .isEqualTo("1min");
        }
    }

    @Test
    void theOwnerCannotGrantItselfTheServersFiles() throws SQLException {
        try (Connection connection = LocalServices.database().asOwner();
                Handle owner = Jdbi.open(connection)) {
            owner.begin();
            assertThatThrownBy(() -> owner.execute("GRANT pg_read_server_files TO CURRENT_USER"))
                    .hasMessageContaining("role \"pg_read_server_files\"");
            owner.rollback();
        }
    }

    @Test
    void noRoleOfTheApplicationIsAboveRowLevelSecurity() throws SQLException {
        try (Connection connection = LocalServices.database().asOwner();
                Handle owner = Jdbi.open(connection)) {
            var privileged = owner.select("SELECT rolname FROM pg_roles WHERE rolsuper OR rolbypassrls");
            assertThat(privileged.mapTo(String.class).list()).containsExactly("postgres");
        }
    }
}
