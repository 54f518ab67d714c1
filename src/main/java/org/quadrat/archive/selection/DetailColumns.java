package org.quadrat.archive.selection;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quadrat.archive.version.DataVersion;
import org.quadrat.archive.version.ViewerCache;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.ValueType;
import org.quadrat.database.Database;

/** Finds the details and own fields that the viewer may see. */
@ApplicationScoped
public class DetailColumns {
    /** A form with more could not be read. Choosing a project brings its fields into it. */
    public static final int MOST_OFFERED = 200;

    private static final int MOST_VALUES = 40;
    private static final String FULL_NAME = "project_code || '.' || field";

    /** @param values the commonest of a category, in order of text */
    public record Offer(DetailColumn column, List<String> values) {}

    private final Database database;
    private final ViewerCache<List<Offer>> offers;

    DetailColumns(Database database, DataVersion version) {
        this.database = database;
        this.offers = ViewerCache.ofSmallResults(version);
    }

    /** Only one that has a single value for each visit. */
    public Optional<DetailColumn> ofVisits(String name) {
        return leading(name + ",").filter(column -> column.name().equals(name) && column.describesVisit());
    }

    /** The column whose name and a comma begin the text. Codes may hold commas themselves, so the longest wins. */
    Optional<DetailColumn> leading(String text) {
        return DetailColumn.COMMON.stream()
                .filter(column -> text.startsWith(column.name() + ","))
                .findFirst()
                .or(() -> own(
                                "starts_with(:text, %1$s || ',') ORDER BY length(%1$s) DESC LIMIT 1"
                                        .formatted(FULL_NAME),
                                Map.of("text", text))
                        .stream()
                        .findFirst());
    }

    /** What the selection's projects have recorded, apart from free text and coordinates. */
    public List<Offer> offeredFor(Selection selection) {
        return offers.get(selection.queryString(), () -> {
            List<DetailColumn> own = own(
                    "value_type <> 'text' AND NOT gives_position AND %s ORDER BY project_code, project_field_id LIMIT %d"
                            .formatted(selection.holdsProject("project_code"), MOST_OFFERED),
                    selection.bindings());
            return Stream.concat(
                            DetailColumn.COMMON.stream()
                                    .filter(DetailColumn::isOrdered)
                                    .filter(this::isRecorded),
                            own.stream())
                    .map(column -> new Offer(column, column.isOrdered() ? List.of() : valuesOf(column)))
                    .toList();
        });
    }

    /** Those by which the selection can be coloured or grouped, and the one that is chosen for that. */
    public List<DetailColumn> groupingsFor(Selection selection, String chosen) {
        return Stream.concat(
                        offeredFor(selection).stream().map(Offer::column).filter(DetailColumn::describesVisit),
                        DetailColumn.mayBeNamed(chosen) ? ofVisits(chosen).stream() : Stream.empty())
                .distinct()
                .toList();
    }

    /** The class of each selected visit that has a value, in order of visit code. */
    public SortedMap<String, String> classesOf(DetailColumn column, Selection selection) {
        Bindings bindings = new Bindings("class");
        String sql = "SELECT * FROM (%s) AS classed WHERE value IS NOT NULL"
                .formatted(selection.ofVisits(
                        "visit.site_visit_code, " + column.classValue(bindings) + "::text AS value"));
        SortedMap<String, String> values = new TreeMap<>();
        database.run(handle -> handle.createQuery(sql)
                .bindMap(selection.bindings())
                .bindMap(bindings.values())
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(entry -> values.put(entry.getKey(), entry.getValue())));
        if (column.hasNumberClasses()) {
            NumberClasses classes = NumberClasses.of(values.values());
            List<String> labels = classes.labels();
            values.replaceAll((visit, number) -> labels.get(classes.classOf(number)));
        }
        return values;
    }

    private boolean isRecorded(DetailColumn common) {
        return database.call(handle -> handle.select(
                        "SELECT EXISTS (SELECT FROM site_detail WHERE %s IS NOT NULL)".formatted(common.name()))
                .mapTo(Boolean.class)
                .one());
    }

    private List<String> valuesOf(DetailColumn column) {
        if (column.type() == ValueType.YES_OR_NO) {
            return List.of("no", "yes");
        }
        Bindings bindings = new Bindings("own");
        String sql =
                "SELECT value FROM (SELECT value %s GROUP BY value ORDER BY count(*) DESC, value LIMIT %d) AS commonest ORDER BY value"
                        .formatted(column.rows(bindings), MOST_VALUES);
        return database.call(handle -> handle.createQuery(sql)
                .bindMap(bindings.values())
                .mapTo(String.class)
                .list());
    }

    private List<DetailColumn> own(String condition, Map<String, Object> bindings) {
        return database.call(handle -> handle.createQuery(
                        "SELECT *, " + FULL_NAME + " AS name FROM project_field WHERE " + condition)
                .bindMap(bindings)
                .map((row, context) -> new DetailColumn(
                        row.getString("name"),
                        row.getString("label"),
                        row.getString("unit"),
                        ValueType.of(row.getString("value_type")),
                        Table.named(row.getString("belongs_to") + "_value").orElseThrow(),
                        new DetailColumn.Own(
                                row.getString("project_code"), row.getInt("project_id"), row.getString("field"))))
                .list());
    }
}
