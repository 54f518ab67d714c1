package org.quadrat.analysis.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.analysis.figure.BarChart;
import org.quadrat.analysis.figure.Label;
import org.quadrat.analysis.figure.Series;
import org.quadrat.analysis.option.Option;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.Caution;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.VisitNeeds;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.cocktail.Cocktail;
import org.quadrat.ecology.cocktail.SpeciesGroup;

final class CocktailMethod implements Method {
    private static final int PROPOSED_GROUPS = 6;
    private static final int TRIED_SEEDS = 60;

    /** A group of two would be present wherever either taxon is. */
    private static final int LEAST_MEMBERS = 3;

    private static final Option<String> DEFINITIONS =
            Option.text("definitions", "Definitions", new Option.Text(CocktailDefinitions.HINT, true));
    private static final Option<String> GROW =
            Option.text("grow", "Grow a group from the taxon", new Option.Text("", false));
    private static final Option<Integer> MEMBERS =
            Option.integer("members", "Taxa in a grown group", 5, LEAST_MEMBERS, 20);

    private static final Profile PROFILE = new Profile(
            "cocktail",
            "Cocktail",
            Topic.CLASSIFICATION,
            "Which visits fit vegetation units that you define?",
            "A species group is present in a visit that has at least half of its taxa. A unit is a formula on groups and covers, with ! for not, & for and, and | for or. A visit can fit no unit or several. Unlike a cluster, a unit does not change when other visits are added.",
            SizeLimit.FIDELITY,
            VisitNeeds.NOTHING,
            List.of(DEFINITIONS, GROW, MEMBERS, Options.MIN_PHI));

    private record Usage(String kind, String name, String definition, int visits) {}

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public void run(Study study, ResultBuilder result) {
        Cocktail written = CocktailDefinitions.read(study.get(DEFINITIONS));
        Cocktail cocktail = withGroups(written, grown(study, written));
        Cocktail.Outcome outcome = cocktail.classify(study.matrix(), study.computation());
        List<Cocktail.Assignment> visits = outcome.byVisit();
        if (!cocktail.equals(written)) {
            result.caution(new Caution(
                            "proposed_groups",
                            "Species groups were grown from this selection by phi, each with a unit of its own. They are a start, not a classification.")
                    .withRemedy("Edit them as definitions", DEFINITIONS.name(), CocktailDefinitions.write(cocktail)));
        }
        if (cocktail.groups().isEmpty() && cocktail.units().isEmpty()) {
            result.caution(
                    new Caution(
                            "no_groups",
                            "No taxa keep together closely enough to propose a group. Lower the least phi, or write definitions."));
        }
        if (!outcome.absentTaxa().isEmpty()) {
            result.caution(new Caution(
                    "absent_taxa",
                    "These names are not in the matrix, and count as absent: " + String.join(", ", outcome.absentTaxa())
                            + ". Check that they are accepted names, rightly spelt."));
        }
        List<Usage> usages = Stream.concat(
                        cocktail.units().stream()
                                .map(unit -> new Usage(
                                        "unit",
                                        unit.name(),
                                        unit.formula(),
                                        count(visits, visit -> visit.units().contains(unit.name())))),
                        cocktail.groups().stream()
                                .map(group -> new Usage(
                                        "group",
                                        group.name(),
                                        String.join("; ", group.taxa()),
                                        count(visits, visit -> visit.groups().contains(group.name())))))
                .toList();
        result.count(
                        "in_one_unit",
                        "In one unit",
                        count(visits, visit -> visit.units().size() == 1))
                .count(
                        "in_several_units",
                        "In several",
                        count(visits, visit -> visit.units().size() > 1))
                .count(
                        "in_no_unit",
                        "In none",
                        count(visits, visit -> visit.units().isEmpty()))
                .figure("units", "The visits that fit each unit, and that hold each species group.", chart(usages))
                .table(study.visitTable()
                        .text(
                                "units",
                                "Units",
                                visit -> String.join("; ", visits.get(visit).units()))
                        .text(
                                "groups",
                                "Species groups",
                                visit -> String.join("; ", visits.get(visit).groups()))
                        .build("visits", "Each visit"))
                .table(ResultTable.of(usages)
                        .text("kind", "Kind", Usage::kind)
                        .text("name", "Name", Usage::name)
                        .text("definition", "Definition", Usage::definition)
                        .count("visits", "Visits", Usage::visits)
                        .build("definitions", "Definitions"))
                .script(CocktailDefinitions.script(cocktail));
    }

    /** The group that was asked for; or, where nothing is defined, groups that share no taxa, from the most frequent. */
    private static List<SpeciesGroup> grown(Study study, Cocktail written) {
        CommunityMatrix matrix = study.matrix();
        Function<String, SpeciesGroup> grow =
                seed -> SpeciesGroup.growFrom(seed, matrix, study.get(Options.MIN_PHI), study.get(MEMBERS));
        String asked = study.get(GROW);
        if (!asked.isEmpty()) {
            return written.groups().stream().anyMatch(group -> group.name().equals(asked))
                    ? List.of()
                    : List.of(grow.apply(asked));
        }
        List<SpeciesGroup> groups = new ArrayList<>();
        Set<String> used = new HashSet<>();
        List<String> seeds = IntStream.range(0, study.get(DEFINITIONS).isEmpty() ? matrix.taxonCount() : 0)
                .boxed()
                .sorted(Comparator.comparingInt(taxon -> -matrix.byTaxon().count(taxon)))
                .limit(TRIED_SEEDS)
                .map(matrix.taxa()::get)
                .toList();
        for (int tried = 0; tried < seeds.size() && groups.size() < PROPOSED_GROUPS; tried++) {
            study.computation().report("Growing species groups", groups.size(), PROPOSED_GROUPS);
            SpeciesGroup group = grow.apply(seeds.get(tried));
            if (group.taxa().size() >= LEAST_MEMBERS && Collections.disjoint(used, group.taxa())) {
                groups.add(group);
                used.addAll(group.taxa());
            }
        }
        return groups;
    }

    private static Cocktail withGroups(Cocktail written, List<SpeciesGroup> grown) {
        return new Cocktail(
                written.pseudoSpecies(),
                Stream.concat(written.groups().stream(), grown.stream()).toList(),
                Stream.concat(
                                written.units().stream(),
                                grown.stream()
                                        .map(group -> new Cocktail.Unit(
                                                group.name() + " type", "groups:'" + group.name() + "'")))
                        .toList());
    }

    private static BarChart chart(List<Usage> usages) {
        Series unit = Series.numbered(0, "unit");
        Series group = Series.numbered(1, "species group");
        return new BarChart(
                "Visits",
                usages.stream()
                        .map(usage -> new BarChart.Bar(
                                Label.plain(usage.name()),
                                usage.visits(),
                                usage.kind().equals("unit") ? unit : group))
                        .toList(),
                List.of(unit, group));
    }

    private static int count(List<Cocktail.Assignment> visits, Predicate<Cocktail.Assignment> condition) {
        return (int) visits.stream().filter(condition).count();
    }
}
