package org.quadrat.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.archive.query.CatalogMigrationSetup;
import org.quadrat.testing.FreshDatabase;

/** The repeatable migrations hold the whole of the database's logic, and apply it to whatever the catalog declares. */
class MigrationsTest {
    private static final Path FOLDER = Path.of("src/main/resources/db/migration");

    /** Each function, view, trigger and policy of ours, with the transaction that last wrote it. */
    private static final String LOGIC = """
            WITH ours AS (SELECT oid FROM pg_class WHERE relowner = current_user::regrole)
            SELECT xmin AS written, oid::regprocedure::text AS name, pg_get_functiondef(oid) || coalesce(proacl::text, '') AS text
            FROM pg_proc WHERE proowner = current_user::regrole
            UNION ALL SELECT xmin, ev_class::regclass::text, pg_get_ruledef(oid) FROM pg_rewrite WHERE ev_class IN (TABLE ours)
            UNION ALL SELECT xmin, tgname || ' on ' || tgrelid::regclass, pg_get_triggerdef(oid)
            FROM pg_trigger WHERE NOT tgisinternal AND tgrelid IN (TABLE ours)
            UNION ALL SELECT xmin, polname || ' on ' || polrelid::regclass,
                concat_ws(' ', polcmd, polroles, pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
            FROM pg_policy""";

    private static final String SAPLING_TABLE = """
            CREATE TABLE sapling (
                sapling_id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
                site_visit_code varchar(65) COLLATE "C" NOT NULL,
                name_original varchar(120) NOT NULL,
                code_adjudicated varchar(15) COLLATE "C" NOT NULL REFERENCES taxon_all ON UPDATE CASCADE,
                project_id integer NOT NULL,
                site_project_id integer NOT NULL,
                FOREIGN KEY (site_visit_code, project_id, site_project_id)
                    REFERENCES site_visit (site_visit_code, project_id, site_project_id) ON UPDATE CASCADE ON DELETE CASCADE
            );""";

    /** A public and a private project, each with one visit to one site, and a taxon that is marked sensitive. */
    private static final String TWO_PROJECTS = """
            INSERT INTO organization (organization) VALUES ('Invented');
            INSERT INTO taxon_family (taxon_family) VALUES ('Inventaceae');
            INSERT INTO taxon_all VALUES ('rara', 'Rara', NULL, 1, 'rara');
            INSERT INTO taxon_hierarchy VALUES ('rara', 1, 1);
            INSERT INTO taxon_accepted VALUES ('rara', 'rara', NULL, NULL, 1, 1);
            INSERT INTO quadrat.sensitive_taxon VALUES ('rara', 10, 'Invented');
            INSERT INTO project (project_code, project_name, originator_id, funder_id, owner_id, manager_id, completion_id,
                                 year_start, project_description, private)
            SELECT code, code, 1, 1, 1, 1, 1, 2020, 'Invented', code = 'closed' FROM unnest(ARRAY['open', 'closed']) AS code;
            INSERT INTO site (site_code, establishing_project_code, site_project_id, perspective_id, cover_method_id,
                              plot_dimensions_id, h_datum_epsg, latitude_dd, longitude_dd, positional_accuracy_id, location_type_id)
            SELECT project_code, project_code, project_id, 1, 1, 1, 4269, 64.123, -147.456, 1, 1 FROM project;
            INSERT INTO site_visit (site_visit_code, project_code, site_code, project_id, site_project_id, data_tier_id,
                                    scope_vascular_id, scope_bryophyte_id, scope_lichen_id, observe_date,
                                    structural_class_code, homogeneous)
            SELECT project_code, project_code, project_code, project_id, project_id, 1, 1, 1, 1, '2020-07-01',
                   (SELECT min(structural_class_code) FROM structural_class), true
            FROM project""";

    private static FreshDatabase database;
    private static Jdbi owner;

    @BeforeAll
    static void migrate() {
        database = FreshDatabase.create();
        owner = Jdbi.create(database::asOwner);
        flyway(database).load().migrate();
    }

    @AfterAll
    static void drop() {
        database.close();
    }

    @Test
    void nothingIsLeftAsAVersionedMigrationWroteIt() {
        assertThat(texts(owner, "SELECT name FROM (" + LOGIC + ") AS logic")).hasSizeGreaterThan(300);
        assertThat(texts(owner, """
                        SELECT name FROM (%s) AS logic
                        WHERE age(written) >= (SELECT min(age(xmin)) FROM quadrat.flyway_schema_history WHERE version IS NOT NULL)
                        """.formatted(LOGIC))).isEmpty();
    }

    @Test
    void eachFunctionAndViewIsWrittenOnce() throws IOException {
        Pattern definition = Pattern.compile("CREATE OR REPLACE (?:FUNCTION|PROCEDURE|VIEW) ([\\w.]+)");
        List<String> defined = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.filter(it -> it.getFileName().toString().startsWith("R__"))
                    .toList()) {
                definition.matcher(Files.readString(file)).results().forEach(found -> defined.add(found.group(1)));
            }
        }
        assertThat(defined).contains("quadrat.viewer", "query.occurrence").doesNotHaveDuplicates();
    }

    @Test
    void eachFileCanRunAgainAloneAndChangesNothing() {
        String state = """
                SELECT name || ': ' || text FROM (%s) AS logic
                UNION ALL SELECT oid::regclass || ': ' || unnest(relacl) FROM pg_class WHERE relowner = current_user::regrole
                ORDER BY 1""".formatted(LOGIC);
        List<String> before = texts(owner, state);
        for (String script :
                texts(owner, "SELECT DISTINCT script FROM quadrat.flyway_schema_history WHERE script ~ 'R__'")) {
            owner.useHandle(
                    handle -> handle.execute("DELETE FROM quadrat.flyway_schema_history WHERE script = ?", script));
            assertThat(flyway(database).load().migrate().migrationsExecuted).isOne();
            assertThat(texts(owner, state)).as(script).isEqualTo(before);
        }
    }

    @Test
    void everyTableIsUnderRowLevelSecurity() {
        assertThat(texts(owner, """
                        SELECT oid::regclass::text FROM pg_class
                        WHERE relkind = 'r' AND relowner = current_user::regrole AND NOT relrowsecurity
                        """)).containsExactly("quadrat.flyway_schema_history");
    }

    @Test
    void everyTableOfVisitsOrNamesIsDeclared() {
        String having = "SELECT schema_table FROM database_schema WHERE field = '%s' AND link_table IS NOT NULL";
        assertThat(texts(owner, having.formatted("site_visit_code")))
                .containsExactlyInAnyOrderElementsOf(names(Table.observations()));
        assertThat(texts(owner, """
                        SELECT conrelid::regclass::text FROM pg_constraint
                        WHERE confrelid = 'taxon_all'::regclass AND conrelid IN (
                            SELECT attrelid FROM pg_attribute WHERE attname IN ('site_visit_code', 'site_code'))
                        """)).containsExactlyInAnyOrderElementsOf(names(Table.holdingTaxa()));
    }

    @Test
    void observationsFollowTheirVisitAndAreIndexedByItAndByName() {
        assertThat(texts(owner, """
                        SELECT conrelid::regclass::text FROM pg_constraint
                        WHERE confrelid = 'site_visit'::regclass AND cardinality(conkey) = 3
                          AND confupdtype = 'c' AND confdeltype = 'c'
                        """)).containsAll(names(Table.observations()));
        String indexedBy = """
                SELECT indrelid::regclass::text FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = indkey[0]
                WHERE attname = '%s' AND indpred IS NULL""";
        assertThat(texts(owner, indexedBy.formatted("site_visit_code"))).containsAll(names(Table.observations()));
        assertThat(texts(owner, indexedBy.formatted("code_adjudicated"))).containsAll(names(Table.holdingTaxa()));
    }

    @Test
    void aNewTableIsClosedUntilItIsDeclaredAndThenGuardedLikeTheOthers(@TempDir Path later) throws IOException {
        try (FreshDatabase archive = FreshDatabase.create()) {
            Jdbi asOwner = Jdbi.create(archive::asOwner);
            Jdbi asPublic = Jdbi.create(archive::asPublic);
            Files.writeString(later.resolve("V999__saplings.sql"), SAPLING_TABLE);
            FluentConfiguration next = flyway(archive).locations("filesystem:" + FOLDER, "filesystem:" + later);
            next.load().migrate();
            asOwner.useTransaction(handle -> handle.execute(TWO_PROJECTS));
            addSaplings(asOwner);
            assertThatThrownBy(() -> texts(asPublic, "TABLE sapling")).hasMessageContaining("permission denied");

            Map<String, String> lists = new HashMap<>(next.getPlaceholders());
            List.of("observation_tables", "taxon_tables")
                    .forEach(list -> lists.compute(list, (name, tables) -> tables.replace("]", ", 'sapling']")));
            next.placeholders(lists).load().migrate();

            String level = "SELECT coalesce(generalised_km, 0) FROM site";
            assertThat(texts(asPublic, "SELECT site_visit_code FROM sapling")).containsExactly("open");
            assertThat(texts(Jdbi.create(archive::asApplication), "SELECT site_visit_code FROM quadrat.named_record"))
                    .containsExactly("open");
            assertThat(texts(asPublic, level))
                    .as("rows that were there already")
                    .containsExactly("10");

            List<String> version = texts(asOwner, "SELECT transaction_id::text FROM quadrat.data_change");
            asOwner.useHandle(handle -> handle.execute("DELETE FROM sapling"));
            assertThat(texts(asPublic, level)).containsExactly("0");
            assertThat(texts(asOwner, "SELECT transaction_id::text FROM quadrat.data_change"))
                    .isNotEqualTo(version);
            addSaplings(asOwner);
            assertThat(texts(asPublic, level)).containsExactly("10");
        }
    }

    private static void addSaplings(Jdbi asOwner) {
        asOwner.useHandle(handle -> handle.execute("""
                INSERT INTO sapling (site_visit_code, name_original, code_adjudicated, project_id, site_project_id)
                SELECT site_visit_code, 'Rara', 'rara', project_id, site_project_id FROM site_visit"""));
    }

    private static FluentConfiguration flyway(FreshDatabase target) {
        Map<String, String> settings = target.settings();
        FluentConfiguration configuration = Flyway.configure()
                .dataSource(
                        settings.get("QUADRAT_DB_URL"),
                        settings.get("QUADRAT_DB_OWNER"),
                        settings.get("QUADRAT_DB_OWNER_PASSWORD"))
                .defaultSchema("quadrat")
                .locations("filesystem:" + FOLDER);
        new CatalogMigrationSetup().customize(configuration);
        return configuration;
    }

    private static List<String> texts(Jdbi as, String select) {
        return as.withHandle(handle -> handle.select(select).mapTo(String.class).list());
    }

    private static List<String> names(List<Table> tables) {
        return tables.stream().map(Table::tableName).toList();
    }
}
