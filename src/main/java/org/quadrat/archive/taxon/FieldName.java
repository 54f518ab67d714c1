package org.quadrat.archive.taxon;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quadrat.taxonomy.Taxon;

/** A name as crews wrote it, and the checklist name that it was adjudicated to. */
public record FieldName(String original, String adjudicated, long records, long projects) {
    private static final String SQL = """
            SELECT name_original AS original, taxon_name AS adjudicated, sum(records) AS records, count(*) AS projects
            FROM (SELECT name_original, code_adjudicated, count(*) AS records
                  FROM quadrat.named_record WHERE code_adjudicated = ANY (:codes) AND NOT repeated
                  GROUP BY name_original, code_adjudicated, project_id) AS by_project
            JOIN taxon_all ON taxon_code = code_adjudicated
            GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2""";

    /** From every table that names taxa, the most used first. */
    static List<FieldName> adjudicatedTo(Handle handle, List<Taxon> names) {
        return handle.createQuery(SQL)
                .bindArray(
                        "codes", String.class, names.stream().map(Taxon::code).toList())
                .mapTo(FieldName.class)
                .list();
    }
}
