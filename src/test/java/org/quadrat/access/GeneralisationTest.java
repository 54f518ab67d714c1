package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadrat.testing.Scripted.by;

import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.access.routes.Plots;
import org.quadrat.archive.privacy.GridSize;
import org.quadrat.archive.privacy.SensitiveTaxa;
import org.quadrat.archive.selection.Selections;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.edition.ChecklistColumn;
import org.quadrat.taxonomy.edition.ChecklistEditing;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.TestArchive;

/** The site of these tests holds an invented genus, so that marks touch no other test's data. */
@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GeneralisationTest {
    private static final String PROJECT = "access_grid";
    private static final String SITE = PROJECT + "-A";
    private static final String LATITUDE = "54.551234567";
    private static final String LONGITUDE = "179.991234567";
    private static final String SPECIES = "Rarella alba";
    private static final String SUBSPECIES = "Rarella alba ssp. minor";
    private static final String SYNONYM = "Rarella pusilla";
    private static final String OTHER_SPECIES = "Rarella albata";

    private record Point(
            BigDecimal latitudeDd, BigDecimal longitudeDd, BigDecimal hErrorM, String positionalAccuracy) {}

    @Inject
    Database database;

    @Inject
    SensitiveTaxa sensitive;

    @Inject
    ChecklistEditing checklist;

    @Inject
    Checklists checklists;

    @BeforeEach
    void addTheGenus() {
        TestArchive.withChecklist();
        if (checklists.current().named(SPECIES).isEmpty()) {
            asStaff(() -> database.run(handle -> handle.createScript("""
                    INSERT INTO taxon_all (taxon_code, taxon_name, taxon_accepted_code, taxon_status_id)
                    SELECT code, name, accepted, taxon_status_id FROM taxon_status, (VALUES
                        ('rare0', 'Rarella', 'rare0'), ('rare1', 'Rarella alba', 'rare1'), ('rare2', 'Rarella alba ssp. minor', 'rare2'),
                        ('rare3', 'Rarella pusilla', 'rare2'), ('rare4', 'Rarella albata', 'rare4')) AS it (code, name, accepted)
                    WHERE taxon_status = CASE WHEN code = accepted THEN 'accepted' ELSE 'synonym' END;
                    INSERT INTO taxon_hierarchy (taxon_genus_code, taxon_family_id, taxon_category_id)
                    SELECT 'rare0', taxon_family_id, taxon_category_id FROM taxon_hierarchy ORDER BY taxon_genus_code LIMIT 1;
                    INSERT INTO taxon_accepted (taxon_accepted_code, taxon_genus_code, taxon_level_id, taxon_habit_id)
                    SELECT code, 'rare0', taxon_level_id, (SELECT min(taxon_habit_id) FROM taxon_habit) FROM taxon_level
                    JOIN (VALUES ('rare0', 'genus'), ('rare1', 'species'), ('rare2', 'subspecies'), ('rare4', 'species')) AS it (code, taxon_level) USING (taxon_level);
                    """).execute()));
        }
    }

    @AfterEach
    void removeTheMarksAndTheProject() {
        asStaff(() -> database.run(handle -> handle.createScript("""
                DELETE FROM quadrat.sensitive_taxon WHERE taxon_code LIKE 'rare_';
                DELETE FROM site_visit WHERE project_code = 'access_grid';
                DELETE FROM project WHERE project_code = 'access_grid';
                """).execute()));
    }

    @AfterAll
    void removeTheGenus() {
        asStaff(() -> database.run(handle -> handle.createScript("""
                DELETE FROM taxon_accepted WHERE taxon_genus_code = 'rare0';
                DELETE FROM taxon_hierarchy WHERE taxon_genus_code = 'rare0';
                DELETE FROM taxon_all WHERE taxon_name LIKE 'Rarella%';
                """).execute()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 100})
    void outsidersGetALabelledCellCentreAndMembersTheTruePoint(int km) {
        Plots.publish(plots());
        Point exact = seenBy("outsider");
        setByHand(String.valueOf(km));

        Point shown = seenBy("outsider");
        assertThat(shown.positionalAccuracy()).isEqualTo("generalised to " + km + " km");
        assertThat(shown.latitudeDd()).isNotEqualByComparingTo(LATITUDE);
        assertThat(shown.hErrorM().doubleValue()).isBetween(700.0 * km, 750.0 * km);
        assertThat(seenBy("contributor")).isEqualTo(exact);
        assertThat(seenBy("reviewer")).isEqualTo(exact);

        setByHand("exact");
        assertThat(seenBy("outsider")).isEqualTo(exact);
    }

    @Test
    void everyPointLiesWithinTheErrorOfItsCellAndFinerCellsNestInCoarserOnes() {
        List<String> faults =
                database.call(handle -> handle.select("""
                SELECT concat_ws(' ', latitude, longitude, km)
                FROM (SELECT round((n * 0.754877666 % 1) * 180 - 90, 6), round((n * 0.569840291 % 1) * 360 - 180, 6) FROM generate_series(1, 500) AS n
                      UNION VALUES (90, 0), (-90, 0), (52, 180), (52, -180), (0, 0), (63, -150)) AS point (latitude, longitude),
                     unnest(ARRAY[1, 10, 100]) AS km, quadrat.grid_cell(latitude, longitude, km) AS cell
                WHERE ST_Distance(ST_Point(longitude, latitude)::geography, ST_Point(cell.longitude_dd, cell.latitude_dd)::geography) > cell.h_error_m
                   OR quadrat.grid_cell(cell.latitude_dd, cell.longitude_dd, km) <> cell
                   OR quadrat.grid_cell(cell.latitude_dd, cell.longitude_dd, 100) <> quadrat.grid_cell(latitude, longitude, 100)
                """).mapTo(String.class).list());
        assertThat(faults).isEmpty();
    }

    @Test
    void aSpatialFilterUsesThePointThatTheViewerMaySee() {
        Plots.publish(plots());
        setByHand("100");
        for (String around : List.of("near=179.991,54.551,1", "bbox=179.99,54.55,-179.99,54.56")) {
            Function<String, Long> found = account -> TestArchive.as(account, () -> {
                Selections selections =
                        Arc.container().instance(Selections.class).get();
                return (long) selections.count(selections.parse(around)).visits();
            });
            assertThat(found.apply("contributor")).isOne();
            assertThat(found.apply("outsider")).isZero();
        }
    }

    @Test
    void aSettingOutlivesARevisionThatMovesTheSiteAndOneThatDropsIt() {
        Plots.publish(plots());
        setByHand("10");
        Plots.publish(Plots.placed(plots(), "54.7", "178.5"));
        assertThat(level()).isEqualTo(10);
        assertThat(seenBy("contributor").latitudeDd()).isEqualByComparingTo("54.7");

        Plots.publish(plots().drop(Table.SITE, 0).only(Table.PROJECT, Table.SITE));
        assertThat(OwnerSql.rows("SELECT 1 FROM site WHERE site_code = ?", SITE))
                .isEmpty();
        Plots.publish(plots());
        assertThat(level()).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({
        "Rarella alba, Rarella alba, 5, 10",
        "Rarella alba, Rarella alba, 0, 10",
        "Rarella alba, Rarella alba, -999, 0",
        "Rarella alba, Rarella alba ssp. minor, 5, 10",
        "Rarella alba, Rarella pusilla, 5, 10",
        "Rarella pusilla, Rarella alba ssp. minor, 5, 10",
        "Rarella, Rarella albata, 5, 10",
        "Rarella alba, Rarella albata, 5, 0",
        "Rarella alba ssp. minor, Rarella alba, 5, 0"
    })
    void aMarkCoversPresencesOfTheTaxonItsSynonymsAndItsLowerRanks(String marked, String recorded, int cover, int km) {
        mark(marked, GridSize.MEDIUM);
        Plots.publish(recording(recorded, cover));
        assertThat(level()).isEqualTo(km);
    }

    @Test
    void theCoarsestReasonWinsAndEachLapsesByItself() {
        Plots.publish(recording(SYNONYM, 1));
        setByHand("1");
        mark(SUBSPECIES, GridSize.COARSE);
        assertThat(level()).isEqualTo(100);
        setByHand("10");
        assertThat(level()).isEqualTo(100);
        asStaff(() -> sensitive.unmark("rare2"));
        assertThat(level()).isEqualTo(10);
        assertThat(by("manager")
                        .get("/organizations/example-institute/audit?kind=visibility")
                        .asString())
                .contains("Now generalised to 100 km: " + SITE, "1 site set by hand to 10 km.");
    }

    @ParameterizedTest
    @EnumSource(names = {"TREE_STRUCTURE", "SHRUB_STRUCTURE"})
    void aRecordOfStructureAloneCounts(Table table) {
        mark(SPECIES, GridSize.FINE);
        Plots.publish(plots().set(table, 0, "name_original", SPECIES));
        assertThat(level()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VOUCHER      | name_determined | Rarella alba               | 1
            SITE_DETAIL  | remarks         | Some R. alba by the stream | 1
            POINT_HIT    | hit             | RARALB                     | 1
            STEM         | name_original   | Rarella alba               | 1
            VISIT_VALUE  | value           | raal                       | 0
            """)
    void aNameInATableBesideAkvegsCounts(Table table, String field, String text, int km) {
        mark(SPECIES, GridSize.FINE);
        Plots.publish(plots().withEveryTable().set(table, 0, field, text));
        assertThat(level()).isEqualTo(km);
    }

    @Test
    void aNameDecisionMovesTheSiteBothWays() {
        mark(SPECIES, GridSize.MEDIUM);
        Plots.publish(recording(OTHER_SPECIES, 1));
        String decide = "UPDATE vegetation_cover SET code_adjudicated = ? WHERE name_original = 'the rare one'";
        asStaff(() -> database.run(handle -> handle.execute(decide, "rare1")));
        assertThat(level()).isEqualTo(10);
        asStaff(() -> database.run(handle -> handle.execute(decide, "rare4")));
        assertThat(level()).isZero();
    }

    @Test
    void marksFollowTheChecklistThroughNewCodesAndSynonymy() {
        mark(SPECIES, GridSize.MEDIUM);
        Plots.publish(recording(OTHER_SPECIES, 1));
        asStaff(() -> checklist.edit("rare1", Map.of(ChecklistColumn.TAXON_CODE, "rare9")));
        assertThat(level()).isZero();
        asStaff(() -> checklist.makeSynonym("rare4", "rare9", "synonym"));
        assertThat(level()).isEqualTo(10);

        removeTheMarksAndTheProject();
        removeTheGenus();
    }

    @Test
    void aMarkMadeWhileAPublicationIsUnderWayStillCoversIt() {
        Plots.publish(plots());
        CompletableFuture<Void> marking =
                TestArchive.asOperator(() -> QuarkusTransaction.requiringNew().call(() -> {
                    database.run(
                            handle -> handle.execute(
                                    "UPDATE vegetation_cover SET code_adjudicated = 'rare1' WHERE name_original = 'Salix on a grid'"));
                    var other = CompletableFuture.runAsync(() -> mark(SPECIES, GridSize.FINE));
                    while (!other.isDone() && !isSomebodyWaiting()) {
                        Thread.onSpinWait();
                    }
                    return other;
                }));
        marking.join();
        assertThat(level()).isEqualTo(1);
    }

    @Test
    void theDatabaseRefusesTrueCoordinatesInAGeneralisedRow() {
        Plots.publish(plots());
        setByHand("10");
        assertThatThrownBy(() -> asStaff(() -> database.run(handle -> handle.execute(
                        "UPDATE site SET latitude_dd = ?::numeric WHERE site_code = ?", LATITUDE, SITE))))
                .hasMessageContaining("generalised_site_is_at_cell_centre");
    }

    private static InventedPlots plots() {
        return Plots.placed(Plots.worded(PROJECT, "on a grid"), LATITUDE, LONGITUDE);
    }

    private static InventedPlots recording(String taxon, int cover) {
        return plots().copy(
                        Table.VEGETATION_COVER,
                        0,
                        "name_original",
                        "the rare one",
                        "name_adjudicated",
                        taxon,
                        "cover_percent",
                        String.valueOf(cover));
    }

    private static void setByHand(String km) {
        by("manager")
                .formParam("km", km)
                .post("/sites/" + SITE + "/privacy")
                .then()
                .statusCode(303);
    }

    private void mark(String name, GridSize size) {
        assertThat(TestArchive.as("reviewer", () -> sensitive.mark(name, size, "", null)))
                .isPresent();
    }

    private static void asStaff(Runnable work) {
        TestArchive.as("reviewer", () -> {
            work.run();
            return null;
        });
    }

    private boolean isSomebodyWaiting() {
        return database.call(handle -> handle.select(
                        "SELECT EXISTS (SELECT FROM pg_locks WHERE pg_backend_pid() = ANY (pg_blocking_pids(pid)))")
                .mapTo(Boolean.class)
                .one());
    }

    /** In kilometres, as the public sees it. Zero is exact. */
    private int level() {
        return database.call(
                handle -> handle.select("SELECT coalesce(generalised_km, 0) FROM site WHERE site_code = ?", SITE)
                        .mapTo(Integer.class)
                        .one());
    }

    private Point seenBy(String account) {
        return TestArchive.as(
                account,
                () -> database.call(handle -> handle.select("SELECT * FROM query.site WHERE site_code = ?", SITE)
                        .mapTo(Point.class)
                        .one()));
    }
}
