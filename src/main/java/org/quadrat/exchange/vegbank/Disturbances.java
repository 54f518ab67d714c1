package org.quadrat.exchange.vegbank;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Our disturbance terms against VegBank's closed list. */
final class Disturbances {
    private static final String OTHER = "Other disturbances";

    /** The first term is the one that the type becomes on import. It is blank where none says as much and no more. */
    private static final Map<String, List<String>> TERMS = Map.ofEntries(
            Map.entry(
                    "Animal, general",
                    List.of("", "wildlife digging", "wildlife beaver", "wildlife trails", "wildlife trampling")),
            Map.entry("Grazing, native ungulates", List.of("wildlife foraging")),
            Map.entry("Herbivory, invertebrate", List.of("insect damage")),
            Map.entry("Herbivory, vertebrates", List.of("wildlife foraging")),
            Map.entry(
                    "Human, general",
                    List.of(
                            "",
                            "clearing",
                            "contaminants",
                            "developed site",
                            "excavation",
                            "fill",
                            "historic anthropogenic",
                            "structure")),
            Map.entry("Cultivation", List.of("agricultural")),
            Map.entry("Roads and vehicular traffic", List.of("road", "ATV use")),
            Map.entry("Timber harvest, general", List.of("timber harvest")),
            Map.entry("Trampling and trails", List.of("trail")),
            Map.entry("Natural, general", List.of("", "geomorphic process", "weather process")),
            Map.entry("Cryoturbation", List.of("permafrost dynamics", "solifluction")),
            Map.entry("Erosion", List.of("geomorphic process")),
            Map.entry("Floods", List.of("riparian")),
            Map.entry("Hydrologic alteration", List.of("", "man-made waterbody")),
            Map.entry("Mass movements (landslides)", List.of("geomorphic process")),
            Map.entry("Tides", List.of("tidal")),
            Map.entry("Wind, chronic", List.of("aeolian process")),
            Map.entry("Fire, general", List.of("fire")),
            Map.entry(OTHER, List.of("")),
            Map.entry("unknown", List.of("")));

    /** Types that say more than the term to which they lead. */
    private static final Set<String> NARROWER =
            Set.of("Grazing, native ungulates", "Erosion", "Mass movements (landslides)");

    private static final Map<String, String> INTENSITIES = Map.of("low", "Low", "moderate", "Medium", "high", "High");

    private Disturbances() {}

    static boolean isType(String type) {
        return TERMS.containsKey(type);
    }

    static String typeOf(String term) {
        return TERMS.entrySet().stream()
                .filter(type ->
                        !NARROWER.contains(type.getKey()) && type.getValue().contains(term))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(OTHER);
    }

    static boolean isTermOf(String type, String term) {
        return !term.isEmpty() && TERMS.getOrDefault(type, List.of()).contains(term);
    }

    /** Empty where we have no such term. */
    static String termOf(String type) {
        return TERMS.getOrDefault(type, List.of("")).get(0);
    }

    static String intensityOf(String severity) {
        return INTENSITIES.getOrDefault(severity, "");
    }

    static String severityOf(String intensity) {
        return INTENSITIES.keySet().stream()
                .filter(severity -> intensityOf(severity).equals(intensity))
                .findFirst()
                .orElse("");
    }
}
