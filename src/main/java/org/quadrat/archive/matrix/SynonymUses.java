package org.quadrat.archive.matrix;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.quadrat.archive.selection.Selection;
import org.quadrat.database.Database;

/** Finds the synonyms behind a selection's matrix. */
@ApplicationScoped
public class SynonymUses {
    private static final String USES = """
            SELECT name.taxon_code AS code, name.taxon_name AS name,
                   accepted.taxon_code AS accepted_code, accepted.taxon_name AS accepted_name,
                   count(DISTINCT occurrence.site_visit_code) AS visits
            FROM query.occurrence
            JOIN taxon_all AS name ON name.taxon_code = occurrence.code_adjudicated
            JOIN taxon_all AS accepted ON accepted.taxon_code = occurrence.taxon_accepted_code
            WHERE occurrence.code_adjudicated <> occurrence.taxon_accepted_code AND %s AND %s
            GROUP BY name.taxon_code, accepted.taxon_code
            ORDER BY visits DESC, name.taxon_name""";

    private final Database database;

    SynonymUses(Database database) {
        this.database = database;
    }

    /** The most used first. */
    public List<SynonymUse> of(Selection selection, MatrixOptions options) {
        String sql = USES.formatted(options.dead().condition(), selection.holdsVisit("occurrence.site_visit_code"));
        return database.call(handle -> handle.createQuery(sql)
                .bindMap(selection.bindings())
                .mapTo(SynonymUse.class)
                .list());
    }
}
