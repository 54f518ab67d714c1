package org.quadrat.exchange.darwincore;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Terms;
import org.quadrat.catalog.Unit;
import org.quadrat.catalog.Vocabulary;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.NamedRow;

/** An upload's events, as plots. One that only groups others is no plot, but lends them what they lack. */
final class LoadedEvents {
    private static final Pattern PROJECT_CODE =
            Pattern.compile("[\\w.-]{1," + Table.PROJECT.field("project_code").maxLength() + "}");
    private static final int DEEPEST_NESTING = 10;
    private static final String PARENT = "parent";

    private static final Map<String, String> FIELDS = Map.of(
            "eventID", "site_visit_code",
            "parentEventID", PARENT,
            "locationID", "site_code",
            "decimalLatitude", "latitude_dd",
            "decimalLongitude", "longitude_dd",
            "geodeticDatum", "h_datum",
            "coordinateUncertaintyInMeters", "h_error_m");

    /** Free text in the standard, which is kept where it is one of our terms. */
    private static final Map<String, Field> TERMS = Map.of(
            "samplingProtocol", Table.SITE.field("cover_method"),
            "georeferenceSources", Table.SITE.field("positional_accuracy"),
            "habitat", Table.SITE_VISIT.field("structural_class"));

    private static final Set<String> USED = Stream.of(
                    FIELDS.keySet(),
                    TERMS.keySet(),
                    Set.of(
                            DeclaredFile.CORE_ID,
                            "eventDate",
                            "year",
                            "month",
                            "day",
                            "sampleSizeValue",
                            "sampleSizeUnit",
                            "datasetID",
                            "datasetName",
                            "rightsHolder",
                            "license"))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    private final Translation translation;
    private final Function<Vocabulary, Terms> terms;
    private final Map<String, Map<String, String>> events = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> byEventId = new HashMap<>();
    private final Set<String> surveyed = new HashSet<>();
    private final Set<String> projects = new HashSet<>();

    LoadedEvents(Translation translation, Function<Vocabulary, Terms> terms) {
        this.translation = translation;
        this.terms = terms;
    }

    void add(NamedRow row) {
        String id = translation.zip().hold(row.get(DeclaredFile.CORE_ID, "eventID"));
        if (events.put(id, new HashMap<>()) != null) {
            throw new InvalidInput(
                    "Two events have the identifier “" + id + "”. Give each its own, and send the archive again.");
        }
        byEventId.put(row.get("eventID", DeclaredFile.CORE_ID), events.get(id));
        FIELDS.forEach((term, field) -> set(id, field, row.get(term)));
        TERMS.forEach((term, field) -> {
            if (terms.apply(requireNonNull(field.vocabulary()))
                    .find(row.get(term))
                    .isPresent()) {
                set(id, field.name(), row.get(term));
            } else if (!row.get(term).isEmpty()) {
                translation.losses().name("These values of " + term + " are not terms of the archive", row.get(term));
            }
        });
        set(id, "observe_date", date(row));
        set(id, Translation.AREA, area(row));
        String project = row.get("datasetID");
        if (PROJECT_CODE.matcher(project).matches() && !row.get("datasetName").isEmpty()) {
            set(id, "project_code", project);
            if (projects.add(project)) {
                translation.project(Map.of(
                        "project_code",
                        project,
                        "project_name",
                        row.get("datasetName"),
                        "originator",
                        row.get("rightsHolder"),
                        "licence",
                        row.get("license")));
            }
        }
        translation.losses().unused("the events", row, USED);
    }

    void set(String id, String field, String value) {
        Map<String, String> event = events.get(id);
        if (event != null && !value.isEmpty()) {
            event.put(field, translation.zip().hold(value));
        }
    }

    void markSurveyed(String id) {
        if (events.containsKey(id)) {
            surveyed.add(id);
        }
    }

    void translate() {
        Set<String> parents = events.values().stream()
                .map(event -> event.getOrDefault(PARENT, ""))
                .collect(Collectors.toSet());
        events.forEach((id, event) -> {
            String eventId = event.getOrDefault("site_visit_code", id);
            if (surveyed.contains(id) || !parents.contains(eventId)) {
                Map<String, String> plot = new HashMap<>(event);
                plot.put("site_visit_code", eventId);
                Map<String, String> parent = byEventId.get(event.get(PARENT));
                for (int depth = 0; parent != null && depth < DEEPEST_NESTING; depth++) {
                    parent.forEach(plot::putIfAbsent);
                    parent = byEventId.get(parent.get(PARENT));
                }
                plot.putIfAbsent("site_code", eventId);
                translation.plot(id, plot);
            }
        });
    }

    private static String date(NamedRow row) {
        return row.get("eventDate").isEmpty() && !row.get("year").isEmpty()
                ? row.get("year")
                        + StringUtils.leftPad(row.get("month"), 2, '0')
                        + StringUtils.leftPad(row.get("day"), 2, '0')
                : row.get("eventDate");
    }

    private String area(NamedRow row) {
        String written = row.get("sampleSizeUnit");
        Optional<String> area = Unit.written(written.replaceFirst("(?i)square[ _]?met(?:re|er)s?|m\\^2", "m2")
                        .replaceFirst("(?i)hectares?", "ha"))
                .filter(Unit.optionsFor(Table.TREE_STRUCTURE.field("tree_subplot_area_m2"))::contains)
                .flatMap(unit -> Parameters.number(row.get("sampleSizeValue"))
                        .map(size -> unit.convert(size, Unit.SQUARE_METRE).toPlainString()));
        if (area.isEmpty() && !row.get("sampleSizeValue").isEmpty()) {
            translation.losses().name("Sample sizes in these units are not areas that could be kept", written);
        }
        return area.orElse("");
    }
}
