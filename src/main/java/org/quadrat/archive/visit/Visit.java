package org.quadrat.archive.visit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.quadrat.archive.facts.CrewNotes;
import org.quadrat.archive.facts.Fact;
import org.quadrat.archive.facts.FactTable;
import org.quadrat.archive.facts.Facts;
import org.quadrat.archive.occurrence.Similarity;
import org.quadrat.archive.soil.SoilProfile;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;

/**
 * Everything about one visit.
 *
 * @param survey its row of site_visit
 * @param plot its site's row
 * @param observations its rows in each table that the components before it do not hold
 */
public record Visit(
        VisitLine line,
        Facts survey,
        Facts plot,
        Position position,
        CrewNotes ofSite,
        CrewNotes details,
        RecordedCover recorded,
        List<SpeciesList> vegetation,
        Map<Table, FactTable> observations,
        List<Neighbour> nearby,
        List<Similar> similar) {

    public record Similar(VisitLine visit, Similarity resemblance) {}

    private static final List<Table> OTHER_COVER = List.of(
            Table.STRUCTURAL_GROUP_COVER, Table.WHOLE_TUSSOCK_COVER, Table.ABIOTIC_TOP_COVER, Table.GROUND_COVER);
    private static final Set<Table> WITH_OWN_SECTION =
            Set.of(Table.STEM, Table.ENVIRONMENT, Table.SOIL_METRICS, Table.SOIL_HORIZONS, Table.PHOTO);

    public List<FactTable> otherCover() {
        return held(OTHER_COVER);
    }

    /** Every table that the page has no other way to show, such as tree structure. */
    public List<FactTable> plainTables() {
        return held(Table.where(table ->
                observations.containsKey(table) && !OTHER_COVER.contains(table) && !WITH_OWN_SECTION.contains(table)));
    }

    public List<Fact> environment() {
        FactTable table = rowsOf(Table.ENVIRONMENT);
        String names = table.columns().stream().map(Field::name).collect(joining(" "));
        return table.rows().stream().flatMap(row -> row.only(names).stream()).toList();
    }

    public FactTable stems() {
        return rowsOf(Table.STEM);
    }

    public List<BasalArea> basalAreas() {
        return BasalArea.of(stems(), plot.text("plot_dimensions_m"));
    }

    public BasalArea wholeBasalArea() {
        return basalAreas().stream().reduce(new BasalArea("", 0, 0), BasalArea::plus);
    }

    public FactTable soilMetrics() {
        return rowsOf(Table.SOIL_METRICS);
    }

    public SoilProfile soil() {
        return SoilProfile.of(rowsOf(Table.SOIL_HORIZONS));
    }

    /** AKVEG's tables in which the visit has no row, in words. */
    public String notRecorded() {
        return observations.values().stream()
                .filter(table -> table.table().isAkveg() && table.rows().isEmpty())
                .map(table -> table.table().label().toLowerCase(Locale.ROOT))
                .collect(joining(", "));
    }

    private List<FactTable> held(List<Table> tables) {
        return tables.stream()
                .map(this::rowsOf)
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private FactTable rowsOf(Table table) {
        return requireNonNull(observations.get(table));
    }
}
