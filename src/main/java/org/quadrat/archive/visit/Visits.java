package org.quadrat.archive.visit;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.quadrat.access.NoSuchRecord;
import org.quadrat.archive.RecordLimits;
import org.quadrat.archive.census.Census;
import org.quadrat.archive.census.Censuses;
import org.quadrat.archive.census.Resemblance;
import org.quadrat.archive.facts.FactTable;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklist;

/** Gathers what a visit's page shows. */
@ApplicationScoped
public class Visits {
    private static final String CODE = "site_visit_code";

    private static final List<Table> BESIDE_COVER = Table.observations().stream()
            .filter(table -> table != Table.VEGETATION_COVER)
            .toList();

    private static final String FILLED = BESIDE_COVER.stream()
            .map(table -> "(SELECT '%s' FROM %s WHERE site_visit_code = :visit LIMIT 1)"
                    .formatted(table.name(), table.tableName()))
            .collect(joining(" UNION ALL "));

    private final Database database;
    private final Censuses censuses;
    private final RecordLimits limits;

    Visits(Database database, Censuses censuses, RecordLimits limits) {
        this.database = database;
        this.censuses = censuses;
        this.limits = limits;
    }

    public Visit withCode(String code) {
        Census census = censuses.seen();
        List<Resemblance> likest = census.mostLike(code, limits.relatedVisits());
        return database.call(handle -> {
            FactTable.reusePlans(handle);
            VisitLine line = VisitLine.withCodes(handle, List.of(code), census.checklist()).stream()
                    .findFirst()
                    .orElseThrow(() -> new NoSuchRecord("visit"));
            return new Visit(
                    line,
                    FactTable.read(handle, Table.SITE_VISIT, CODE, code).one("visit"),
                    FactTable.read(handle, Table.SITE, "site_code", line.site()).one("visit"),
                    Position.of(handle, line.site()),
                    SpeciesList.of(CoverRecord.ofVisits(handle, List.of(code), census.checklist())),
                    observations(handle, code),
                    Neighbour.of(handle, line.site(), limits, census.checklist()),
                    similar(handle, likest, census.checklist()));
        });
    }

    private static Map<Table, FactTable> observations(Handle handle, String code) {
        Set<Table> filled = handle.createQuery(FILLED)
                .bind("visit", code)
                .mapTo(Table.class)
                .set();
        Map<Table, FactTable> tables = new EnumMap<>(Table.class);
        BESIDE_COVER.forEach(table -> tables.put(
                table,
                filled.contains(table) ? FactTable.read(handle, table, CODE, code) : new FactTable(table, List.of())));
        return tables;
    }

    private static List<Visit.Similar> similar(Handle handle, List<Resemblance> likest, Checklist checklist) {
        List<String> codes = likest.stream().map(Resemblance::visit).toList();
        return VisitLine.withCodes(handle, codes, checklist).stream()
                .map(line -> new Visit.Similar(line, likest.get(codes.indexOf(line.code()))))
                .toList();
    }
}
