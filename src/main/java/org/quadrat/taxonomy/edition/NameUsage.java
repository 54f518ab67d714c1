package org.quadrat.taxonomy.edition;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.quadrat.taxonomy.Taxon;

/**
 * Which names the archive refers to, by code.
 *
 * @param records the rows of the data tables that are adjudicated to each
 * @param inUse those, and any that something else holds on to, such as the history of a decision
 */
record NameUsage(Map<String, Long> records, Set<String> inUse) {
    private record Reference(String table, String column, boolean isData) {}

    /** Asks the database what refers to a name, so that a table added later is counted with no change here. */
    static NameUsage read(Handle handle) {
        List<Reference> references = handle.createQuery("""
                        SELECT conrelid::regclass::text, quote_ident(attname), connamespace = 'public'::regnamespace
                        FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]
                        WHERE confrelid = 'taxon_all'::regclass AND confdeltype IN ('a', 'r')
                          AND conrelid NOT IN ('taxon_accepted'::regclass, 'taxon_hierarchy'::regclass)
                        """)
                .map((row, context) -> new Reference(row.getString(1), row.getString(2), row.getBoolean(3)))
                .list();
        NameUsage usage = new NameUsage(new HashMap<>(), new HashSet<>());
        for (Reference reference : references) {
            handle.createQuery("SELECT %1$s, count(*) FROM %2$s WHERE %1$s IS NOT NULL GROUP BY 1"
                            .formatted(reference.column(), reference.table()))
                    .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                    .forEach(count -> {
                        usage.inUse().add(count.getKey());
                        usage.records().merge(count.getKey(), reference.isData() ? count.getValue() : 0, Long::sum);
                    });
        }
        return usage;
    }

    long recordsOf(Taxon name) {
        return records.getOrDefault(name.code(), 0L);
    }
}
