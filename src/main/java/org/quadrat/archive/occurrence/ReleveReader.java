package org.quadrat.archive.occurrence;

import com.github.benmanes.caffeine.cache.Interner;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.quadrat.archive.cover.CoverTypes;
import org.quadrat.database.Database;

/** Reads relevés from the database. */
final class ReleveReader {
    private static final String SQL = """
            SELECT visit.site_visit_code, visit.project_id, visit.site_project_id, structural_class, moisture, physiography,
                   vascular.scope = 'exhaustive' AS vascular, bryophyte.scope = 'exhaustive' AS bryophyte,
                   lichen.scope = 'exhaustive' AS lichen, living.taxa, living.cover_types, living.covers,
                   ARRAY(SELECT taxon_accepted_code FROM query.absence
                         WHERE absence.site_visit_code = visit.site_visit_code) AS absent,
                   (SELECT count(*) FROM vegetation_cover AS cover
                    WHERE cover.site_visit_code = visit.site_visit_code) AS cover_records
            FROM site_visit AS visit
            JOIN structural_class USING (structural_class_code)
            JOIN scope AS vascular ON vascular.scope_id = scope_vascular_id
            JOIN scope AS bryophyte ON bryophyte.scope_id = scope_bryophyte_id
            JOIN scope AS lichen ON lichen.scope_id = scope_lichen_id
            LEFT JOIN environment USING (site_visit_code)
            LEFT JOIN moisture USING (moisture_id)
            LEFT JOIN physiography USING (physiography_id)
            CROSS JOIN LATERAL (
                SELECT coalesce(array_agg(code_adjudicated), '{}') AS taxa,
                       coalesce(array_agg(cover_type_id::integer), '{}') AS cover_types,
                       coalesce(array_agg(cover_percent::real), '{}') AS covers
                FROM query.occurrence
                WHERE occurrence.site_visit_code = visit.site_visit_code AND NOT dead_status) AS living
            WHERE visit.project_code = ANY (:projects)
            """;
    private static final int[] NONE = {};
    private static final Interner<VisitConditions> SETTINGS = Interner.newWeakInterner();

    /** Of one taxon's rows. Traces add to its weight, but not to its cover. */
    private record SummedCover(float cover, float weight) {
        SummedCover plus(SummedCover more) {
            return new SummedCover(cover + more.cover, weight + more.weight);
        }
    }

    private final Handle handle;
    private final TaxonNumbers numbers;
    private final Map<Integer, String> coverTypes;

    ReleveReader(Handle handle, TaxonNumbers numbers) {
        this.handle = handle;
        this.numbers = numbers;
        coverTypes = handle.createQuery("SELECT cover_type_id, cover_type FROM cover_type")
                .map((row, context) -> Map.entry(row.getInt(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** By project id. */
    Map<Integer, List<ReleveSet>> read(List<String> projects) {
        Map<List<Integer>, List<Releve>> byProjects = new HashMap<>();
        handle.createQuery(SQL)
                .bindArray("projects", String.class, projects)
                .setFetchSize(Database.STREAMING_FETCH_SIZE)
                .map((row, context) ->
                        Map.entry(List.of(row.getInt("project_id"), row.getInt("site_project_id")), releve(row)))
                .forEach(row -> byProjects
                        .computeIfAbsent(row.getKey(), first -> new ArrayList<>())
                        .add(row.getValue()));
        return byProjects.entrySet().stream()
                .map(set -> new ReleveSet(set.getKey().get(0), set.getKey().get(1), set.getValue()))
                .collect(Collectors.groupingBy(set -> set.projectId));
    }

    private Releve releve(ResultSet row) throws SQLException {
        Map<String, Map<Integer, SummedCover>> byType = coverByType(row);
        String mainType = CoverTypes.fullest(byType, Map::size).orElse("");
        Map<Integer, SummedCover> main = byType.getOrDefault(mainType, Map.of());
        int[] taxa = byType.values().stream()
                .flatMap(covers -> covers.keySet().stream())
                .mapToInt(Integer::intValue)
                .sorted()
                .distinct()
                .toArray();
        float[] covers = new float[taxa.length];
        Map<Integer, Float> summedWeights = new HashMap<>();
        for (int index = 0; index < taxa.length; index++) {
            SummedCover sum = main.get(taxa[index]);
            covers[index] = sum == null ? Releve.UNMEASURED : sum.cover();
            if (sum != null && sum.weight() != Releve.weightOfRow(sum.cover())) {
                summedWeights.put(index, sum.weight());
            }
        }
        int[] absent = Stream.of((String[]) row.getArray("absent").getArray())
                .map(numbers::of)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .toArray();
        return new Releve(
                row.getString("site_visit_code"),
                setting(row, mainType),
                taxa,
                covers,
                absent.length == 0 ? NONE : absent,
                row.getInt("cover_records"),
                summedWeights);
    }

    private Map<String, Map<Integer, SummedCover>> coverByType(ResultSet row) throws SQLException {
        String[] codes = (String[]) row.getArray("taxa").getArray();
        Integer[] types = (Integer[]) row.getArray("cover_types").getArray();
        Float[] percents = (Float[]) row.getArray("covers").getArray();
        Map<String, Map<Integer, SummedCover>> byType = new HashMap<>();
        for (int index = 0; index < codes.length; index++) {
            Integer taxon = numbers.of(codes[index]);
            if (taxon != null) {
                byType.computeIfAbsent(coverTypes.getOrDefault(types[index], ""), type -> new HashMap<>())
                        .merge(
                                taxon,
                                new SummedCover(percents[index], Releve.weightOfRow(percents[index])),
                                SummedCover::plus);
            }
        }
        return byType;
    }

    private VisitConditions setting(ResultSet row, String coverType) throws SQLException {
        Set<ScopeGroup> exhaustive = EnumSet.noneOf(ScopeGroup.class);
        for (ScopeGroup group : ScopeGroup.values()) {
            if (row.getBoolean(group.name().toLowerCase(Locale.ROOT))) {
                exhaustive.add(group);
            }
        }
        return SETTINGS.intern(new VisitConditions(
                coverType,
                row.getString("structural_class"),
                row.getString("moisture"),
                row.getString("physiography"),
                exhaustive));
    }
}
