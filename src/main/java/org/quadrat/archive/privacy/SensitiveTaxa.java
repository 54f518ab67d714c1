package org.quadrat.archive.privacy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/** The taxa whose sites are generalised, with their synonyms and lower ranks. Reviewers keep the list. */
@ApplicationScoped
public class SensitiveTaxa {
    public static final int LONGEST_REASON = 500;

    /** @param names how many names of the checklist the mark covers */
    public record Mark(String code, String name, int km, String reason, long names, long sites) {}

    private final Database database;
    private final Checklists checklists;
    private final CurrentViewer current;
    private final AuditTrail audit;

    SensitiveTaxa(Database database, Checklists checklists, CurrentViewer current, AuditTrail audit) {
        this.database = database;
        this.checklists = checklists;
        this.current = current;
        this.audit = audit;
    }

    public List<Mark> all() {
        current.get().requireStaff();
        return database.call(handle -> handle.select("""
                SELECT taxon_code AS code, taxon_name AS name, generalised_km AS km, reason, coalesce(sites, 0) AS sites,
                       (SELECT count(*) FROM quadrat.sensitive_name WHERE marked_code = mark.taxon_code) AS names
                FROM quadrat.sensitive_taxon AS mark
                JOIN taxon_all USING (taxon_code)
                LEFT JOIN (SELECT marked_code, count(DISTINCT site_code) AS sites FROM quadrat.sensitive_record GROUP BY 1) AS found
                    ON marked_code = taxon_code
                ORDER BY taxon_name
                """).mapTo(Mark.class).list());
    }

    /** Marks the accepted taxon of a name or code, or changes its mark. Empty if the checklist has no such name. */
    @Transactional
    public Optional<Taxon> mark(String name, GridSize size, String reason) {
        current.get().requireStaff();
        Checklist checklist = checklists.pinned();
        Optional<Taxon> found = checklist.automaticMatch(name).map(checklist::accepted);
        found.ifPresent(taxon -> {
            database.run(handle -> handle.execute("""
                    INSERT INTO quadrat.sensitive_taxon (taxon_code, generalised_km, reason) VALUES (?, ?, ?)
                    ON CONFLICT (taxon_code) DO UPDATE SET generalised_km = excluded.generalised_km, reason = excluded.reason
                    """, taxon.code(), size.km(), reason));
            audit.record(
                    AuditTrail.Kind.VISIBILITY,
                    null,
                    taxon.name(),
                    "Marked sensitive at %d km. %s".formatted(size.km(), reason).strip());
        });
        return found;
    }

    /** Returns the taxon's name. */
    @Transactional
    public String unmark(String code) {
        current.get().requireStaff();
        String name = database.call(
                        handle -> handle.select("""
                DELETE FROM quadrat.sensitive_taxon AS mark USING taxon_all AS name
                WHERE name.taxon_code = mark.taxon_code AND mark.taxon_code = ? RETURNING taxon_name
                """, code).mapTo(String.class).findOne())
                .orElseThrow(() -> new Conflict("That taxon is not marked, or no longer is."));
        audit.record(AuditTrail.Kind.VISIBILITY, null, name, "No longer marked sensitive.");
        return name;
    }
}
