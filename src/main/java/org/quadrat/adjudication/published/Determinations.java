package org.quadrat.adjudication.published;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;

/** The vouchers whose later determination disagrees with the name that their records carry. */
@ApplicationScoped
public class Determinations {
    /** A change whose reason quotes the determination has settled it, whichever name the reviewer chose. */
    private static final String UNSETTLED = """
            SELECT project_code, site_visit_code AS visit, written AS name_original, taxon_name, name_determined, determined_by,
                   concat_ws(' ', collector, collector_number, '(' || herbarium || ')') AS specimen
            FROM voucher
            JOIN project USING (project_id)
            JOIN taxon_all ON taxon_code = code_adjudicated,
            query.text_seen(project_id, name_original) AS written
            WHERE name_determined <> taxon_name AND NOT EXISTS (
                SELECT FROM quadrat.name_change AS change
                WHERE change.site_visit_code = voucher.site_visit_code AND change.name_original = written
                  AND strpos(reason, name_determined) > 0)
            ORDER BY project_code, site_visit_code, voucher_id""";

    /** @param taxonName what the voucher and the visit's records of the same original name are now adjudicated to */
    public record Determination(
            String projectCode,
            String visit,
            String nameOriginal,
            String taxonName,
            String nameDetermined,
            @Nullable String determinedBy,
            String specimen) {
        public String reason() {
            return "%s was determined as %s%s."
                    .formatted(
                            specimen.isEmpty() ? "The voucher" : "Voucher " + specimen,
                            nameDetermined,
                            determinedBy == null ? "" : " by " + determinedBy);
        }
    }

    private final Database database;
    private final Checklists checklists;
    private final CurrentViewer current;

    Determinations(Database database, Checklists checklists, CurrentViewer current) {
        this.database = database;
        this.checklists = checklists;
        this.current = current;
    }

    public List<Determination> unsettled() {
        current.get().requireStaff();
        Checklist checklist = checklists.current();
        return database
                .call(handle ->
                        handle.select(UNSETTLED).mapTo(Determination.class).list())
                .stream()
                .filter(it -> !checklist
                        .automaticMatch(it.nameDetermined())
                        .map(checklist::accepted)
                        .equals(checklist.named(it.taxonName()).map(checklist::accepted)))
                .toList();
    }
}
