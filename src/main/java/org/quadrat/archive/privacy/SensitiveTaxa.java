package org.quadrat.archive.privacy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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

    public static final int LONGEST_OTHER_NAMES = 1000;

    /**
     * @param otherNames what people call the taxon outside the checklist, one to a line
     * @param names how many names of the checklist the mark covers
     */
    public record Mark(String code, String name, int km, String reason, String otherNames, long names, long sites) {}

    /** A site that the taxon with this code generalises. */
    public record MarkedSite(String markedCode, String siteCode) {}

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
                       array_to_string(other_names, chr(10)) AS other_names,
                       (SELECT count(*) FROM quadrat.sensitive_name WHERE marked_code = mark.taxon_code) AS names
                FROM quadrat.sensitive_taxon AS mark
                JOIN taxon_all USING (taxon_code)
                LEFT JOIN (SELECT marked_code, count(DISTINCT site_code) AS sites FROM quadrat.sensitive_record GROUP BY 1) AS found
                    ON marked_code = taxon_code
                ORDER BY taxon_name
                """).mapTo(Mark.class).list());
    }

    /** Ask before a change of names or of the checklist, to learn from {@link #marksWithSitesBeyond} what it generalised. */
    public Set<MarkedSite> markedSites() {
        current.get().requireStaff();
        return database.call(handle -> handle.select("SELECT marked_code, site_code FROM quadrat.sensitive_record")
                .mapTo(MarkedSite.class)
                .set());
    }

    /** The codes of the marked taxa that now generalise a site which is not among these. */
    public List<String> marksWithSitesBeyond(Set<MarkedSite> before) {
        Set<String> known = before.stream().map(MarkedSite::siteCode).collect(Collectors.toSet());
        return markedSites().stream()
                .filter(it -> !known.contains(it.siteCode()))
                .map(MarkedSite::markedCode)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Marks the accepted taxon of a name or code, or changes its mark. Empty if the checklist has no such name.
     *
     * @param otherNames one to a line. Null leaves a mark those that it has
     */
    @Transactional
    public Optional<Taxon> mark(String name, GridSize size, String reason, @Nullable String otherNames) {
        current.get().requireStaff();
        Checklist checklist = checklists.pinned();
        Optional<Taxon> found = checklist.automaticMatch(name).map(checklist::accepted);
        found.ifPresent(taxon -> {
            database.run(handle -> handle.execute(
                    """
                    INSERT INTO quadrat.sensitive_taxon AS mark (taxon_code, generalised_km, reason, other_names)
                    VALUES (?, ?, ?, string_to_array(?, chr(10)))
                    ON CONFLICT (taxon_code) DO UPDATE SET generalised_km = excluded.generalised_km, reason = excluded.reason,
                        other_names = CASE WHEN ? THEN mark.other_names ELSE excluded.other_names END
                    """, taxon.code(), size.km(), reason, Objects.toString(otherNames, ""), otherNames == null));
            audit.record(
                    AuditTrail.Kind.VISIBILITY,
                    null,
                    taxon.name(),
                    "Marked sensitive at %d km%s. %s"
                            .formatted(
                                    size.km(),
                                    otherNames == null || otherNames.isEmpty()
                                            ? ""
                                            : ", also as " + otherNames.replace("\n", "; "),
                                    reason)
                            .strip());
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
