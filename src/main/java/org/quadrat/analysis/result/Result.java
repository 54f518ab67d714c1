package org.quadrat.analysis.result;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.quadrat.analysis.figure.Figure;
import org.quadrat.archive.selection.Parameters;

/**
 * The outcome of one analysis.
 *
 * @param tables the first is the one that a download gets unless it names another
 * @param script R code that leaves the first table in {@code result}
 */
public record Result(
        List<KeyFigure> facts, List<Caution> cautions, List<Figure> figures, List<ResultTable> tables, String script) {
    /** The table of one row that holds the facts. */
    public static final String OVERVIEW = "overview";

    public ResultTable table(Parameters given) {
        return named(given, "table", tables, ResultTable::name);
    }

    public Figure figure(Parameters given) {
        return named(given, "figure", figures, Figure::name);
    }

    private static <T> T named(Parameters given, String parameter, List<T> parts, Function<T, String> name) {
        String wanted = given.one(parameter).orElse(name.apply(parts.get(0)));
        return parts.stream()
                .filter(part -> name.apply(part).equals(wanted))
                .findFirst()
                .orElseThrow(() -> Parameters.refusal(
                        parameter, wanted, parts.stream().map(name).collect(joining(", ", "Give one of ", "."))));
    }
}
