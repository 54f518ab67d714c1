package org.quadrat.archive.query;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.database.CopyOut;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;

/**
 * The values of the columns that follow from a row's adjudicated name, such as the accepted name. Joining for them in
 * every row takes the database as long as all the rest of a download, so a column's own SQL is run once over the checklist.
 */
@ApplicationScoped
class NameLookups {
    /** By a column's expression, and then by adjudicated code. */
    private record Cached(Checklist checklist, Map<String, Map<String, String>> values) {}

    private final Database database;
    private final Checklists checklists;
    private volatile @Nullable Cached cached;

    NameLookups(Database database, Checklists checklists) {
        this.database = database;
        this.checklists = checklists;
    }

    static boolean followsFromName(Table table, QueryColumn column) {
        return table.holdsTaxa()
                && column.joins()
                        .containsAll(QueryColumn.of(table, "name_adjudicated").joins());
    }

    /** The column's value for each adjudicated code. */
    Map<String, String> of(Table table, QueryColumn column) {
        Checklist checklist = checklists.current();
        Cached known = cached;
        if (known == null || !known.checklist().equals(checklist)) {
            known = new Cached(checklist, new ConcurrentHashMap<>());
            cached = known;
        }
        return known.values().computeIfAbsent(column.expression(), expression -> read(table, column));
    }

    private Map<String, String> read(Table table, QueryColumn column) {
        String sql = "SELECT code_adjudicated, %s FROM (SELECT taxon_code AS code_adjudicated FROM taxon_all) AS %s %s"
                .formatted(column.expression(), table.tableName(), String.join(" ", column.joins()));
        Map<String, String> values = new HashMap<>();
        database.run(handle -> CopyOut.forEach(handle, sql, cells -> values.put(cells[0], cells[1])));
        return values;
    }
}
