package org.quadrat.exchange.intake;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Counts;
import org.quadrat.tabular.NamedRow;

/** What a translation leaves out or alters, gathered so that each kind is told once. */
public final class Losses {
    /** More than any format has columns. */
    private static final int NAMED = 200;

    private static final int LONGEST_NAME = 80;

    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Map<String, Set<String>> names = new LinkedHashMap<>();

    /** @param what a sentence, to which the number of rows is added */
    public void count(String what) {
        counts.merge(what, 1L, Long::sum);
    }

    /** @param what the start of a sentence, which the names complete */
    public void name(String what, String name) {
        Set<String> named = names.computeIfAbsent(what, first -> new TreeSet<>());
        named.add(named.size() < NAMED || named.contains(name) ? StringUtils.abbreviate(name, LONGEST_NAME) : "…");
    }

    /** Hands each row to the action, and then names the columns whose cells it did not take. */
    public Consumer<NamedRow> tracking(String file, Consumer<SourceRow> action) {
        String notKept = "These columns of " + file + " were not kept";
        return named -> {
            SourceRow row = new SourceRow(named);
            action.accept(row);
            row.leftOver().forEach(column -> name(notKept, column));
        };
    }

    List<String> sentences() {
        return Stream.concat(
                        names.entrySet().stream()
                                .map(it -> it.getKey() + ": " + String.join(", ", it.getValue()) + "."),
                        counts.entrySet().stream()
                                .map(it -> it.getKey() + " (" + Counts.of(it.getValue(), "row") + ")"))
                .toList();
    }
}
