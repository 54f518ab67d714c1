package org.quadrat.submission.proposal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.submission.reading.Preview;
import org.quadrat.submission.reading.Role;
import org.quadrat.submission.reading.Targets;
import org.quadrat.tabular.Row;

/** Recognises a sheet that is one plot's field form: labelled cells such as Plot and Date above a list of plants. */
final class FieldForms {
    private static final Map<Word, String> TARGETS = new EnumMap<>(Map.of(
            Word.PLOT,
            Role.PLOT.target(),
            Word.DATE,
            Targets.DATE,
            Word.LATITUDE,
            Targets.LATITUDE,
            Word.LONGITUDE,
            Targets.LONGITUDE,
            Word.OBSERVER,
            "site_visit.veg_observer",
            Word.ELEVATION,
            "site_detail.elevation_m",
            Word.SLOPE,
            "site_detail.slope_deg",
            Word.ASPECT,
            "site_detail.aspect_deg",
            Word.REMARKS,
            "visit_detail.remarks"));

    private FieldForms() {}

    /** The layout refers to the cells, so that it also fits the next plot's form. */
    static void recognise(SheetPlan plan) {
        Map<String, String> cells = new TreeMap<>();
        for (Row row : plan.sample.above()) {
            for (int column = 0; column + 1 < row.cells().size(); column++) {
                String label = StringUtils.stripEnd(row.cell(column), ": ");
                if (!label.isEmpty()
                        && (row.cell(column).endsWith(":")
                                || !row.cell(column + 1).isEmpty())) {
                    column++;
                    String reference = Preview.reference(column, row.number());
                    if (cells.putIfAbsent(targetOf(label), reference) != null) {
                        cells.putIfAbsent(Role.OWN_VISIT.target() + ":" + label, reference);
                    }
                }
            }
        }
        if (cells.containsKey(Role.PLOT.target()) && plan.free().noneMatch(Word.PLOT::is)) {
            plan.fixedValues.putAll(cells);
        }
    }

    private static String targetOf(String label) {
        SampledColumn heading = new SampledColumn(0, label, List.of());
        return TARGETS.entrySet().stream()
                .filter(word -> word.getKey().is(heading))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse((Word.any(heading, Word.COORDINATES, Word.NORTHING, Word.EASTING)
                                                || heading.tokens().contains("gps")
                                        ? Role.OWN_POSITION
                                        : Role.OWN_VISIT)
                                .target()
                        + ":" + label);
    }
}
