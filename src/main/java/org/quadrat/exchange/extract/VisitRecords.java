package org.quadrat.exchange.extract;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.PlotDimensions;
import org.quadrat.catalog.Table;
import org.quadrat.taxonomy.Checklist;

/**
 * A visit with all that was recorded on it.
 *
 * @param header the fields of the visit and of its site
 * @param observations the rows of the tables that were asked for, in their stored order
 */
public record VisitRecords(Values header, Credit project, Map<Table, List<Values>> observations) {
    public String code() {
        return header.text("site_visit_code");
    }

    public LocalDate date() {
        return (LocalDate) requireNonNull(header.get("observe_date"));
    }

    public List<Values> rows(Table table) {
        return observations.getOrDefault(table, List.of());
    }

    public Values environment() {
        return row(Table.ENVIRONMENT);
    }

    /** Of a table that has one row at most. It is empty if there is none. */
    public Values row(Table table) {
        return rows(table).stream().findFirst().orElse(new Values(Map.of()));
    }

    /** In square metres. Null where the plot's dimensions are unknown. */
    public @Nullable BigDecimal area() {
        return areaOf(header.text("plot_dimensions_m"));
    }

    public static @Nullable BigDecimal areaOf(String dimensions) {
        return PlotDimensions.area(dimensions)
                .map(area -> BigDecimal.valueOf(area)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros())
                .orElse(null);
    }

    /** The side of the grid cell whose centre stands in for the site. Null where the viewer sees the true point. */
    public @Nullable Integer generalisedKm() {
        return (Integer) header.get("generalised_km");
    }

    public @Nullable String generalisation() {
        Integer km = generalisedKm();
        return km == null
                ? null
                : "The coordinates are the centre of a " + km + " km grid cell, to protect a sensitive site.";
    }

    /** Who held a role such as {@code veg_observer}. Null where nobody did, or the name is lost. */
    public @Nullable String person(String role) {
        return Credit.isName(header.text(role)) ? header.text(role) : null;
    }

    public List<ExportedCover> cover(Checklist checklist) {
        return ExportedCover.all(this, checklist);
    }
}
