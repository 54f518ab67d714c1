package org.quadrat.exchange.vegbank;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.tabular.NamedRow;

/** Translates plot observations, each with its first disturbance. */
final class LoadedPlots {
    private static final Map<String, Table> NARRATIVES = Map.of(
            "layout_narrative", Table.SITE,
            "observation_narrative", Table.SITE_VISIT,
            "method_narrative", Table.VEGETATION_COVER,
            "landscape_narrative", Table.ENVIRONMENT);

    private final LoaderReader tables;
    private final Translation translation;
    private final LoadedPeople people;
    private final Map<String, Map<String, String>> disturbances = new HashMap<>();

    LoadedPlots(LoaderReader tables, Translation translation, LoadedPeople people) {
        this.tables = tables;
        this.translation = translation;
        this.people = people;
    }

    void translate() throws IOException {
        tables.forEach(LoaderTable.DISTURBANCES, this::addDisturbance);
        tables.forEach(LoaderTable.PLOT_OBSERVATIONS, row -> translation.plot(row.get("user_ob_code"), plot(row)));
    }

    private void addDisturbance(NamedRow row) {
        String type = row.get("type");
        // Our own export has the term in the comment.
        String term = Disturbances.isTermOf(type, row.get("comment")) ? row.get("comment") : Disturbances.termOf(type);
        if (term.isEmpty()) {
            translation.losses().name("The archive has no term for these disturbances", type);
        } else if (disturbances.containsKey(row.get("user_ob_code"))) {
            translation.losses().count("A visit has one disturbance, so those after its first were left out.");
        } else {
            disturbances.put(
                    translation.zip().hold(row.get("user_ob_code")),
                    Map.of(
                            "disturbance", term,
                            "disturbance_severity", Disturbances.severityOf(row.get("intensity")),
                            "disturbance_time_y", translation.zip().hold(row.get("age"))));
        }
    }

    private Map<String, String> plot(NamedRow row) {
        String id = row.get("user_ob_code");
        Map<String, String> plot = new HashMap<>(disturbances.getOrDefault(id, Map.of()));
        plot.put("site_visit_code", id);
        plot.put("site_code", row.get("author_plot_code", "user_pl_code", "vb_pl_code"));
        plot.put("project_code", row.get("user_pj_code", "vb_pj_code"));
        plot.put("observe_date", row.get("obs_start_date", "obs_end_date"));
        plot.put("veg_observer", people.inRole("Observation", id, PartyRows.PLOT_AUTHOR));
        plot.put("h_datum", "WGS84");
        plot.put("h_error_m", row.get("location_accuracy"));
        plot.put(Translation.AREA, row.get("area"));
        boolean confidential = !Set.of("", "0").contains(row.get("confidentiality_status"));
        if (confidential) {
            translation
                    .losses()
                    .count("Confidential plots were given their public coordinates, never their real ones.");
        }
        for (String axis : List.of("latitude", "longitude")) {
            plot.put(axis + "_dd", confidential ? row.get(axis) : row.get("real_" + axis, axis));
        }
        NARRATIVES.forEach((field, table) -> {
            Map<String, String> told = FieldsAsText.read(table, row.get(field));
            plot.putAll(told);
            if (told.isEmpty() && !row.get(field).isEmpty()) {
                translation.losses().name("These narratives were not kept", field);
            }
        });
        return plot;
    }
}
