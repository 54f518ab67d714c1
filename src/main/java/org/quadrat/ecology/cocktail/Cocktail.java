package org.quadrat.ecology.cocktail;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quadrat.ecology.CommunityMatrix;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.UnsuitableDataException;

/** An expert system: pseudo-species (a name for several taxa together), species groups, and the units defined on them. */
public record Cocktail(Map<String, List<String>> pseudoSpecies, List<SpeciesGroup> groups, List<Unit> units) {

    /** A vegetation unit, with a formula such as {@code groups:'Carex aquatilis' & !species:'Salix pulchra > 25'}. */
    public record Unit(String name, String formula) {
        /** The formula with its terms replaced: a group's by its name, a taxon's by its name and a test such as "> 25". */
        public String rewritten(UnaryOperator<String> group, BinaryOperator<String> taxon) {
            return Formula.rewritten(formula, group, taxon);
        }
    }

    /** The groups present in a visit and the units that it fits, which may be none or several. */
    public record Assignment(String visit, List<String> groups, List<String> units) {}

    /** Absent taxa are named in the definitions but not found in the selection, which may mean a misspelling. */
    public record Outcome(List<Assignment> byVisit, List<String> absentTaxa) {}

    public Outcome classify(CommunityMatrix matrix, Computation computation) {
        SizeLimit.FIDELITY.check(matrix.visitCount());
        TaxonCovers covers = new TaxonCovers(matrix, pseudoSpecies);
        Set<String> named = new TreeSet<>();
        Map<String, BitSet> byGroup = new LinkedHashMap<>();
        for (SpeciesGroup group : groups) {
            computation.report("Species groups", byGroup.size(), groups.size());
            define(byGroup, group.name(), group.visitsIn(covers));
            named.addAll(group.taxa());
        }
        Map<String, BitSet> byUnit = new LinkedHashMap<>();
        for (Unit unit : units) {
            computation.report("Formulas", byUnit.size(), units.size());
            Formula formula = new Formula(unit.name(), unit.formula(), byGroup, covers);
            define(byUnit, unit.name(), formula.evaluate());
            named.addAll(formula.namedTaxa());
        }
        named.removeAll(pseudoSpecies.keySet());
        pseudoSpecies.values().forEach(named::addAll);
        matrix.taxa().forEach(named::remove);
        return new Outcome(
                IntStream.range(0, matrix.visitCount())
                        .mapToObj(visit -> new Assignment(
                                matrix.visits().get(visit), holding(byGroup, visit), holding(byUnit, visit)))
                        .toList(),
                List.copyOf(named));
    }

    private static void define(Map<String, BitSet> definitions, String name, BitSet visits) {
        if (definitions.put(name, visits) != null) {
            throw new UnsuitableDataException("'" + name + "' is defined twice.");
        }
    }

    private static List<String> holding(Map<String, BitSet> definitions, int visit) {
        return definitions.entrySet().stream()
                .filter(definition -> definition.getValue().get(visit))
                .map(Map.Entry::getKey)
                .toList();
    }
}
