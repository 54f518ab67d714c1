package org.quadrat.submission.recheck;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.PlausibleRange;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;

/** A mark for a missing value, or another implausible number, was published with no warning. The archive itself is the evidence. */
@Singleton
class StoredMarkers implements PastFault {
    private final Database database;

    StoredMarkers(Database database) {
        this.database = database;
    }

    @Override
    public List<Suspicion> in(KeptDataset dataset) {
        Map<String, Set<String>> sites = new HashMap<>();
        for (Table table : dataset.published() ? Table.akveg() : List.<Table>of()) {
            for (Field field : table.fields()) {
                PlausibleRange plausible = field.plausible();
                if (plausible == null) {
                    continue;
                }
                for (Map.Entry<String, BigDecimal> stored : values(dataset, table, field)) {
                    BigDecimal value = stored.getValue();
                    if (!plausible.contains(value) || PlausibleRange.looksLikeMarker(value)) {
                        String reason = "%s.%s is %s, which is implausible or may stand for a missing value."
                                .formatted(table.tableName(), field.name(), value.toPlainString());
                        sites.computeIfAbsent(reason, first -> new HashSet<>()).add(stored.getKey());
                    }
                }
            }
        }
        return Suspicion.about(sites);
    }

    /** Each with its site. */
    private List<Map.Entry<String, BigDecimal>> values(KeptDataset dataset, Table table, Field field) {
        boolean ofSite = table == Table.SITE;
        String select = "SELECT DISTINCT site_code, %1$s FROM %2$s WHERE %1$s IS NOT NULL AND %3$s = ANY (:codes)"
                .formatted(
                        field.column(),
                        ofSite ? "site" : table.tableName() + " JOIN site_visit USING (site_visit_code)",
                        ofSite ? "site_code" : "site_visit_code");
        return database.call(handle -> handle.createQuery(select)
                .bindArray(
                        "codes",
                        String.class,
                        ofSite ? dataset.sites() : dataset.siteOfVisit().keySet())
                .map((row, context) -> Map.entry(row.getString(1), row.getBigDecimal(2)))
                .list());
    }
}
