package org.quadrat.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quadrat.analysis.figure.Chart;
import org.quadrat.analysis.figure.Figure;

/** Collects the parts of a result in the order in which a page shows them. */
public final class ResultBuilder {
    private final List<KeyFigure> facts = new ArrayList<>();
    private final List<Caution> cautions = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<ResultTable> tables = new ArrayList<>();
    private final StringBuilder script = new StringBuilder();
    private boolean overviewFirst;

    public ResultBuilder count(String name, String label, int value) {
        facts.add(new KeyFigure(name, label, value, 0));
        return this;
    }

    public ResultBuilder fact(String name, String label, double value, int decimals) {
        facts.add(new KeyFigure(name, label, value, decimals));
        return this;
    }

    /** For a method whose facts are its main result. */
    public ResultBuilder overviewFirst() {
        overviewFirst = true;
        return this;
    }

    public ResultBuilder caution(Caution caution) {
        cautions.add(caution);
        return this;
    }

    public ResultBuilder figure(String name, String caption, Chart chart) {
        figures.add(new Figure(name, caption, chart));
        return this;
    }

    public ResultBuilder table(ResultTable table) {
        tables.add(table);
        return this;
    }

    /** Adds lines of R. */
    public ResultBuilder script(String lines) {
        script.append(lines.stripTrailing()).append('\n');
        return this;
    }

    public Result build() {
        List<Object> values = facts.stream().<Object>map(KeyFigure::value).toList();
        List<ResultTable.Heading> columns = facts.stream()
                .map(fact -> new ResultTable.Heading(fact.name(), fact.label(), true, fact.decimals()))
                .toList();
        List<ResultTable> all = new ArrayList<>(tables);
        all.add(
                overviewFirst ? 0 : all.size(),
                new ResultTable(Result.OVERVIEW, "Overview", columns, 1, () -> Stream.of(values)));
        return new Result(
                List.copyOf(facts), List.copyOf(cautions), List.copyOf(figures), List.copyOf(all), script.toString());
    }
}
