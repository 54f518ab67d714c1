package org.quadrat.analysis.method;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.analysis.study.RCode;
import org.quadrat.ecology.UnsuitableDataException;
import org.quadrat.ecology.cocktail.Cocktail;
import org.quadrat.ecology.cocktail.SpeciesGroup;

/** Cocktail's definitions as text, one to a line, and as R. */
final class CocktailDefinitions {
    static final String HINT = """
            Leave this empty to have groups proposed, or write lines such as:
            group Sedges = Carex aquatilis; Carex rotundata
            species Willows = Salix pulchra; Salix glauca
            unit Fen = groups:'Sedges' & !species:'Willows > 25'""";

    private static final int MAX_LINES = 200;
    private static final Pattern LINE = Pattern.compile("(group|species|unit)\\s+([^=]+)=(.+)");

    private CocktailDefinitions() {}

    static Cocktail read(String text) {
        Map<String, List<String>> pseudoSpecies = new LinkedHashMap<>();
        List<SpeciesGroup> groups = new ArrayList<>();
        List<Cocktail.Unit> units = new ArrayList<>();
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (lines.size() > MAX_LINES) {
            throw new UnsuitableDataException("The definitions may have " + MAX_LINES + " lines at most.");
        }
        for (String line : lines) {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches() || parts.group(2).isBlank()) {
                throw new UnsuitableDataException(
                        "In the definitions, “%s” must be group, species or unit, then a name, = and what it stands for."
                                .formatted(StringUtils.abbreviate(line, 80)));
            }
            String name = parts.group(2).strip();
            switch (parts.group(1)) {
                case "group" -> groups.add(new SpeciesGroup(name, taxa(parts.group(3))));
                case "unit" -> units.add(new Cocktail.Unit(name, parts.group(3).strip()));
                default -> {
                    if (pseudoSpecies.put(name, taxa(parts.group(3))) != null) {
                        throw new UnsuitableDataException("'" + name + "' is defined twice.");
                    }
                }
            }
        }
        return new Cocktail(pseudoSpecies, groups, units);
    }

    static String write(Cocktail cocktail) {
        return Stream.of(
                        cocktail.pseudoSpecies().entrySet().stream()
                                .map(it -> "species " + it.getKey() + " = " + String.join("; ", it.getValue())),
                        cocktail.groups().stream()
                                .map(it -> "group " + it.name() + " = " + String.join("; ", it.taxa())),
                        cocktail.units().stream().map(it -> "unit " + it.name() + " = " + it.formula()))
                .flatMap(lines -> lines)
                .collect(joining("\n"));
    }

    /** The formulas must have been evaluated, so that nothing but operators stands between their terms. */
    static String script(Cocktail cocktail) {
        return Stream.of(
                        Stream.of("pseudo <- list(); groups <- list(); units <- list()"),
                        cocktail.pseudoSpecies().entrySet().stream()
                                .map(it -> "pseudo[[%s]] <- %s"
                                        .formatted(RCode.quote(it.getKey()), RCode.vector(it.getValue()))),
                        Stream.of("""
                                cover <- function(name) rowSums(x[, colnames(x) %in% (if (name %in% names(pseudo)) pseudo[[name]] else name), drop = FALSE])
                                present <- function(members) 2 * Reduce(`+`, lapply(members, function(name) cover(name) > 0)) >= length(members)"""),
                        cocktail.groups().stream()
                                .map(it -> "groups[[%s]] <- present(%s)"
                                        .formatted(RCode.quote(it.name()), RCode.vector(it.taxa()))),
                        cocktail.units().stream()
                                .map(it -> "units[[%s]] <- %s".formatted(RCode.quote(it.name()), formula(it))),
                        Stream.of("""
                                held <- function(all) sapply(seq_len(nrow(x)), function(i) paste(names(Filter(function(v) v[i], all)), collapse = "; "))
                                result <- data.frame(site_visit_code = rownames(x), units = held(units), groups = held(groups))"""))
                .flatMap(lines -> lines)
                .collect(joining("\n"));
    }

    private static String formula(Cocktail.Unit unit) {
        return unit.rewritten(
                group -> "groups[[" + RCode.quote(group) + "]]",
                (taxon, comparison) -> "(cover(" + RCode.quote(taxon) + ") " + comparison + ")");
    }

    private static List<String> taxa(String list) {
        return Stream.of(list.split(";", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
