package org.quadrat.analysis.study;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.Caution;
import org.quadrat.archive.matrix.VisitColumns;
import org.quadrat.catalog.Counts;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.distance.ConnectedGroups;

/** Finds what in a study's data could make its result misleading. */
public final class Cautions {
    private static final int NAMED_VALUES = 4;

    private Cautions() {}

    /** The ways in which the visits were not surveyed alike, and what the matrix lost. */
    public static List<Caution> ofSurvey(Study study, Material material) {
        List<Caution> cautions = new ArrayList<>();
        material.community()
                .outline()
                .coverTypeNotices()
                .forEach(notice -> cautions.add(new Caution("mixed_cover_types", notice)));
        mixture(study, "cover_method")
                .ifPresent(methods -> cautions.add(new Caution(
                        "mixed_cover_methods",
                        "Cover methods differ, which shifts covers and the number of rare taxa found: " + methods
                                + ".")));
        mixture(study, "perspective")
                .ifPresent(perspectives -> cautions.add(new Caution(
                        "mixed_perspectives",
                        "Perspectives differ, and small plants are missed from the air: " + perspectives + ".")));
        mixture(study, "plot_dimensions_m")
                .ifPresent(sizes -> cautions.add(new Caution(
                        "mixed_plot_sizes",
                        "Plot sizes differ, and larger plots hold more taxa. In metres: " + sizes + ".")));
        List<String> scopes = Stream.of("scope_vascular", "scope_bryophyte", "scope_lichen")
                .flatMap(scope ->
                        mixture(study, scope)
                                .map(terms -> VisitColumns.field(scope).label() + ": " + terms + ".")
                                .stream())
                .toList();
        if (!scopes.isEmpty()) {
            cautions.add(new Caution(
                    "mixed_scopes",
                    "Taxonomic scopes differ, so a missing taxon may never have been looked for. "
                            + String.join(" ", scopes)));
        }
        if (material.options().trace().signum() == 0) {
            cautions.add(new Caution(
                    "traces_dropped", "A trace counts as 0, so the taxa recorded only as traces are lost."));
        }
        return cautions;
    }

    /** @param remediable whether the method can keep to the largest group */
    public static Optional<Caution> ofConnection(Study study, boolean remediable) {
        CommunityMatrix planted = study.matrix().withoutEmptyVisits();
        Grouping parts = ConnectedGroups.of(planted);
        if (parts.groupCount() < 2) {
            return Optional.empty();
        }
        List<Integer> bySize = IntStream.range(0, parts.groupCount())
                .boxed()
                .sorted(Comparator.comparingInt(part -> -parts.size(part)))
                .toList();
        return Optional.of(new Caution(
                "disconnected",
                "The visits fall into %d groups that share no taxa, so nothing says how far apart the groups are. This collapses NMDS and takes over the first axes of CA. Outside the largest group: %s, such as %s."
                        .formatted(
                                parts.groupCount(),
                                Counts.of(planted.visitCount() - parts.size(bySize.get(0)), "visit"),
                                planted.visits().get(parts.members(bySize.get(1))[0])),
                remediable
                        ? new Caution.Remedy("Analyse the largest group only", Options.CONNECTED.name(), "true")
                        : null));
    }

    /** What makes a permutation test's p-value too good. */
    public static List<Caution> ofTest(Study study) {
        List<Caution> cautions = new ArrayList<>();
        if (study.groupBy().equals(GroupBy.CLUSTER)) {
            cautions.add(
                    new Caution(
                            "circular",
                            "The clusters were made from these same plants, so they are bound to differ. Use the statistics to describe them, and ignore the p-values."));
        }
        long sites = study.visits().stream()
                .map(visit -> visit.text("site_code"))
                .distinct()
                .count();
        if (sites < study.size()) {
            cautions.add(new Caution(
                    "revisits",
                    "These %s come from %s. Visits of one site are not independent, so p-values are too small."
                            .formatted(Counts.of(study.size(), "visit"), Counts.of(sites, "site"))));
        }
        return cautions;
    }

    /** The commonest values of the column with their visits, if it has more than one. */
    private static Optional<String> mixture(Study study, String column) {
        Map<String, Long> counts = study.visits().stream()
                .collect(Collectors.groupingBy(visit -> visit.text(column), TreeMap::new, Collectors.counting()));
        if (counts.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(NAMED_VALUES)
                        .map(value -> value.getKey() + " (" + Counts.of(value.getValue(), "visit") + ")")
                        .collect(joining(", "))
                + (counts.size() > NAMED_VALUES ? " and " + (counts.size() - NAMED_VALUES) + " more" : ""));
    }
}
