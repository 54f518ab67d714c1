package org.quadrat.archive.matrix;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;

/** What a matrix knows about each visit besides its plants: the columns to group by, and the measurements to fit. */
public final class VisitColumns {
    private static final Set<String> LEFT_OUT = Set.of("site_visit_code", "h_datum");

    public static final List<QueryColumn> ALL = Stream.of(
                    columnsOf(Table.SITE_VISIT),
                    columnsOf(Table.SITE).filter(column -> column.field().type() != FieldType.CODE),
                    columnsOf(Table.ENVIRONMENT),
                    Stream.of(soilMean("ph"), soilMean("conductivity_mus")))
            .flatMap(columns -> columns)
            .toList();

    private static final Map<String, Integer> POSITIONS = IntStream.range(0, ALL.size())
            .boxed()
            .collect(Collectors.toUnmodifiableMap(index -> ALL.get(index).name(), index -> index));

    private VisitColumns() {}

    /** The columns whose values are categories. */
    public static List<Field> groupings() {
        return ALL.stream()
                .map(QueryColumn::field)
                .filter(field -> Set.of(FieldType.CODE, FieldType.TERM, FieldType.BOOLEAN)
                        .contains(field.type()))
                .toList();
    }

    /** The numbers that describe the place, rather than the survey. */
    public static List<Field> measurements() {
        return ALL.stream()
                .map(QueryColumn::field)
                .filter(field -> field.type().isNumeric() && !field.name().equals("h_error_m"))
                .toList();
    }

    public static Field field(String column) {
        return ALL.get(positionOf(column)).field();
    }

    static int positionOf(String column) {
        Integer position = POSITIONS.get(column);
        if (position == null) {
            throw new IllegalArgumentException("A visit has no column " + column);
        }
        return position;
    }

    private static Stream<QueryColumn> columnsOf(Table table) {
        return TableQuery.ofFields(table).columns().stream().filter(column -> !LEFT_OUT.contains(column.name()));
    }

    /** The mean of a visit's measurements in soil, whatever their depth. */
    private static QueryColumn soilMean(String name) {
        return new QueryColumn(name, Table.SOIL_METRICS.field(name), "soil." + name, List.of("""
                LEFT JOIN LATERAL (
                    SELECT trim_scale(round(avg(ph), 3)) AS ph,
                           trim_scale(round(avg(conductivity_mus), 3)) AS conductivity_mus
                    FROM soil_metrics
                    WHERE soil_metrics.site_visit_code = site_visit.site_visit_code AND NOT water_measurement
                ) AS soil ON true"""));
    }
}
