package org.quadrat.archive.visit;

import java.math.BigDecimal;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** One row of vegetation cover, with its names looked up. */
public record CoverRecord(
        String visit,
        Taxon accepted,
        Taxon adjudicated,
        String original,
        String coverType,
        boolean dead,
        BigDecimal percent) {

    public static List<CoverRecord> ofVisits(Handle handle, List<String> visits, Checklist checklist) {
        return handle.createQuery("""
                        SELECT site_visit_code, taxon_name, query.text_seen(project_id, name_original) AS name_original,
                               cover_type, dead_status, cover_percent
                        FROM vegetation_cover
                        JOIN cover_type USING (cover_type_id)
                        JOIN taxon_all ON taxon_code = code_adjudicated
                        WHERE site_visit_code = ANY (:visits)
                        ORDER BY cover_type_id, name_original
                        """)
                .bindArray("visits", String.class, visits)
                .map((row, context) -> {
                    Taxon adjudicated =
                            checklist.named(row.getString("taxon_name")).orElseThrow();
                    return new CoverRecord(
                            row.getString("site_visit_code"),
                            checklist.accepted(adjudicated),
                            adjudicated,
                            row.getString("name_original"),
                            row.getString("cover_type"),
                            row.getBoolean("dead_status"),
                            row.getBigDecimal("cover_percent"));
                })
                .list();
    }

    public Cover cover() {
        return new Cover(percent);
    }

    public boolean isAlive() {
        return !dead && !cover().isAbsent();
    }

    public boolean isRenamed() {
        return !original.equals(accepted.name());
    }

    /** Whether the way from the original name to the accepted one leads through a third. */
    public boolean hasMiddleName() {
        return !adjudicated.isAccepted() && !adjudicated.name().equals(original);
    }
}
