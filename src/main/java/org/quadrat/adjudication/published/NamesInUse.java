package org.quadrat.adjudication.published;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/** The names that published records carry, gathered by project and written name. */
@ApplicationScoped
public class NamesInUse {
    public record Row(String projectCode, String nameOriginal, String taxonName, long records, long visits) {}

    private final Database database;
    private final Checklists checklists;

    NamesInUse(Database database, Checklists checklists) {
        this.database = database;
        this.checklists = checklists;
    }

    public List<NameInUse> ofVisit(String visitCode) {
        return where("site_visit_code = ?", visitCode);
    }

    public List<NameInUse> ofProject(String projectCode) {
        return where(
                "site_visit_code = ANY (ARRAY(SELECT site_visit_code FROM site_visit WHERE project_code = ?))",
                projectCode);
    }

    /** Those that a change to this name touches: its own records and, if it is accepted, its synonyms'. */
    public List<NameInUse> touchedBy(Taxon taxon) {
        return where(
                "code_adjudicated = ANY (ARRAY(SELECT taxon_code FROM taxon_all WHERE ? IN (taxon_code, taxon_accepted_code)))",
                taxon.code());
    }

    /** The project's visits in which this written name carries this checklist name. */
    public List<String> visitsOf(String projectCode, String nameOriginal, Taxon taxon) {
        return database.call(handle -> handle.select("""
                SELECT DISTINCT site_visit_code FROM quadrat.named_record JOIN site_visit USING (site_visit_code)
                WHERE project_code = ? AND name_original = ? AND code_adjudicated = ? ORDER BY site_visit_code
                """, projectCode, nameOriginal, taxon.code())
                .mapTo(String.class)
                .list());
    }

    private List<NameInUse> where(String condition, String value) {
        List<Row> rows = database.call(handle ->
                handle.select("""
                SELECT project_code, name_original, taxon_name, records, visits
                FROM (SELECT project_id, name_original, code_adjudicated, count(*) AS records, count(DISTINCT site_visit_code) AS visits
                      FROM quadrat.named_record WHERE %s GROUP BY 1, 2, 3) AS used
                JOIN project USING (project_id) JOIN taxon_all ON taxon_code = code_adjudicated
                ORDER BY project_code, lower(name_original), taxon_name
                """.formatted(condition), value).mapTo(Row.class).list());
        Checklist checklist = checklists.current();
        return rows.stream()
                .flatMap(row -> checklist.named(row.taxonName()).stream()
                        .map(taxon -> new NameInUse(
                                row.projectCode(), row.nameOriginal(), taxon, row.records(), row.visits())))
                .toList();
    }
}
