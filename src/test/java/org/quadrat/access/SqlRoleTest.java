package org.quadrat.access;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quadrat.access.routes.Fixtures;
import org.quadrat.access.routes.Marker;
import org.quadrat.testing.FreshDatabase;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Tags;

@QuarkusTest
@Tag(Tags.QUICK)
class SqlRoleTest {
    private static final String OURS = "('public'::regnamespace, 'query'::regnamespace, 'quadrat'::regnamespace)";
    private static final String NOT_OF_AN_EXTENSION = "oid NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'e')";

    @BeforeEach
    void plantMarkers() {
        Fixtures.placeholders();
    }

    @Test
    void thePublicRoleFindsNoMarkerWhateverItClaimsToBe() throws SQLException {
        try (Connection connection = LocalServices.database().asPublic();
                Handle stranger = Jdbi.open(connection)) {
            String everyOrganization =
                    IntStream.range(1, 200).mapToObj(String::valueOf).collect(joining(",", "{", "}"));
            Map.of(
                            "account",
                            "demo-admin",
                            "staff",
                            "true",
                            "admin",
                            "true",
                            "member_of",
                            everyOrganization,
                            "contributor_of",
                            everyOrganization,
                            "manager_of",
                            everyOrganization)
                    .forEach((setting, value) ->
                            stranger.execute("SELECT set_config(?, ?, false)", "quadrat." + setting, value));
            assertThat(relationsWithMarkers(stranger)).isEmpty();
            assertThat(texts(stranger, "SELECT project_code FROM query.project"))
                    .contains(Fixtures.PROJECT);
            assertThatThrownBy(() -> stranger.execute("SET row_security = off; SELECT FROM site"))
                    .hasMessageContaining("row-level security");
        }
    }

    @Test
    void theOwnerFindsThem() throws SQLException {
        try (Connection connection = LocalServices.database().asOwner();
                Handle owner = Jdbi.open(connection)) {
            assertThat(Stream.of("project", "query.site", "quadrat.site_exact", "personnel"))
                    .allMatch(name -> holdsMarker(owner, name));
        }
    }

    @Test
    void theCopyForSqlUsersHoldsThePublicDataAndNoMarkerEvenForItsOwner() throws SQLException {
        try (FreshDatabase copy = FreshDatabase.create();
                Connection connection = copy.asOwner();
                Handle owner = Jdbi.open(connection)) {
            URI server = URI.create(copy.settings().get("QUADRAT_DB_URL").substring("jdbc:".length()));
            var command = new ProcessBuilder(
                    "deploy/postgres/copy-public", LocalServices.database().name(), copy.name());
            command.environment().putAll(copy.settings());
            command.environment()
                    .putAll(Map.of("PGHOST", server.getHost(), "PGPORT", String.valueOf(server.getPort())));
            Outcome.of(command).orThrow();
            assertThat(texts(owner, "SELECT site_code FROM query.site")).contains(Fixtures.GENERALISED_SITE);
            assertThat(relationsWithMarkers(owner)).isEmpty();
        }
    }

    @Test
    void theApplicationsOwnRoleFindsNoneUntilItNamesAViewer() throws SQLException {
        try (Connection connection = LocalServices.database().asApplication();
                Handle forgetful = Jdbi.open(connection)) {
            assertThat(relationsWithMarkers(forgetful)).isEmpty();
        }
    }

    @Test
    void nothingInTheSchemaLeadsPastThePolicies() throws SQLException {
        try (Connection connection = LocalServices.database().asOwner();
                Handle owner = Jdbi.open(connection)) {
            String readable = "SELECT oid::regclass::text FROM pg_class WHERE relnamespace IN %s AND %s"
                    .formatted(OURS, NOT_OF_AN_EXTENSION);
            assertThat(
                            texts(
                                    owner,
                                    readable
                                            + " AND relkind IN ('r', 'p', 'm') AND NOT relrowsecurity AND has_any_column_privilege('quadrat_public', oid, 'SELECT')"))
                    .as("tables without row-level security")
                    .isEmpty();
            assertThat(
                            texts(
                                    owner,
                                    readable
                                            + " AND relkind = 'v' AND coalesce(reloptions::text, '') !~ 'security_invoker=(true|on)'"))
                    .as("views that read as their owner")
                    .isEmpty();
            assertThat(
                            texts(
                                    owner,
                                    readable
                                            + " AND has_table_privilege('quadrat_public', oid, 'INSERT, UPDATE, DELETE, TRUNCATE, TRIGGER')"))
                    .as("tables that the public role may change")
                    .isEmpty();
            assertThat(
                            texts(
                                    owner,
                                    "SELECT oid::regproc::text FROM pg_proc WHERE prosecdef AND has_function_privilege('quadrat_public', oid, 'EXECUTE')"))
                    .as("functions that the public role may run as their owner")
                    .isEmpty();
            assertThat(texts(
                            owner,
                            "SELECT oid::regproc::text FROM pg_proc WHERE prosecdef AND coalesce(proconfig::text, '') !~ 'search_path' AND "
                                    + NOT_OF_AN_EXTENSION))
                    .as("such functions with no fixed search path")
                    .isEmpty();
            assertThat(
                            texts(
                                    owner,
                                    "SELECT tablename || ' ' || policyname FROM pg_policies WHERE roles <> '{quadrat_app}' AND qual ~ 'current_setting|quadrat\\.\\w+\\('"))
                    .as("policies for the public role that read a setting")
                    .isEmpty();
        }
    }

    /** Every table and view that the role can name, and the planner's statistics. */
    private static List<String> relationsWithMarkers(Handle handle) {
        List<String> readable = texts(handle, """
                SELECT oid::regclass::text FROM pg_class
                WHERE relkind IN ('r', 'p', 'v', 'm') AND (relnamespace IN %s AND %s OR relname IN ('pg_stats', 'pg_stats_ext'))
                  AND has_schema_privilege(relnamespace, 'USAGE') AND has_table_privilege(oid, 'SELECT')
                """.formatted(OURS, NOT_OF_AN_EXTENSION));
        assertThat(readable).contains("site", "query.vegetation_cover", "pg_stats");
        return readable.stream().filter(name -> holdsMarker(handle, name)).toList();
    }

    /** JSON spells out the coordinates of a geometry. */
    private static boolean holdsMarker(Handle handle, String relation) {
        return handle.select(
                        "SELECT EXISTS (SELECT FROM %s AS it WHERE to_json(it.*)::text ~* ?)".formatted(relation),
                        Marker.any())
                .mapTo(Boolean.class)
                .one();
    }

    private static List<String> texts(Handle handle, String sql) {
        return handle.select(sql).mapTo(String.class).list();
    }
}
