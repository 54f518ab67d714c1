package org.quadrat.archive.privacy;

import io.quarkus.arc.Arc;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.TestArchive;

/** Cypripedium passerinum with an invented synonym, and an invented genus of one species. No other test records them. */
public final class RareOrchid {

    public static final String NAME = "Cypripedium passerinum";

    private RareOrchid() {}

    public static void listAndMark() {
        TestArchive.withChecklist();
        OwnerSql.rows("""
                WITH listed (code, name, accepted, genus, level) AS (VALUES
                    ('cyppas', 'Cypripedium passerinum', 'cyppas', (SELECT taxon_code FROM taxon_all WHERE taxon_name = 'Cypripedium'), 'species'),
                    ('fissod', 'Fissipes sodalis', 'cyppas', NULL, NULL),
                    ('solell', 'Solella', 'solell', 'solell', 'genus'),
                    ('soluni', 'Solella unica', 'soluni', 'solell', 'species')),
                names AS (
                    INSERT INTO taxon_all (taxon_code, taxon_name, taxon_accepted_code, taxon_status_id)
                    SELECT code, name, accepted, taxon_status_id
                    FROM listed JOIN taxon_status ON taxon_status = CASE code WHEN accepted THEN 'accepted' ELSE 'synonym' END
                    ON CONFLICT DO NOTHING),
                genera AS (
                    INSERT INTO taxon_hierarchy SELECT 'solell', taxon_family_id, taxon_category_id FROM taxon_hierarchy LIMIT 1
                    ON CONFLICT DO NOTHING)
                INSERT INTO taxon_accepted (taxon_accepted_code, taxon_genus_code, taxon_level_id, taxon_habit_id)
                SELECT code, genus, taxon_level_id, (SELECT min(taxon_habit_id) FROM taxon_habit)
                FROM listed JOIN taxon_level ON taxon_level = level
                ON CONFLICT DO NOTHING RETURNING 1
                """);
        mark(NAME);
    }

    public static void mark(String name) {
        SensitiveTaxa taxa = Arc.container().instance(SensitiveTaxa.class).get();
        TestArchive.as("reviewer", () -> taxa.mark(name, GridSize.MEDIUM, "", null))
                .orElseThrow();
    }

    /** With the projects that recorded them. */
    public static void remove(String... projects) {
        for (String project : projects) {
            OwnerSql.rows("DELETE FROM site_visit WHERE project_code = ? RETURNING 1", project);
            OwnerSql.rows("DELETE FROM project WHERE project_code = ? RETURNING 1", project);
        }
        OwnerSql.rows("DELETE FROM quadrat.name_decision WHERE taxon_code = 'cyppas' RETURNING 1");
        OwnerSql.rows("DELETE FROM quadrat.sensitive_taxon WHERE taxon_code IN ('cyppas', 'soluni') RETURNING 1");
        OwnerSql.rows("""
                WITH taxa AS (DELETE FROM taxon_accepted WHERE taxon_accepted_code IN ('cyppas', 'solell', 'soluni')),
                genera AS (DELETE FROM taxon_hierarchy WHERE taxon_genus_code = 'solell')
                DELETE FROM taxon_all WHERE taxon_accepted_code IN ('cyppas', 'solell', 'soluni') RETURNING 1""");
    }

    /** In kilometres. Zero is exact. */
    public static int levelOf(String site) {
        return Integer.parseInt(
                OwnerSql.value("SELECT coalesce(generalised_km, 0) FROM site WHERE site_code = ?", site));
    }
}
