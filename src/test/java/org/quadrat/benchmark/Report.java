package org.quadrat.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The figures as a Markdown table, with a column for each data folder. */
final class Report {

    /** The figures of one data folder. Each is printed as it comes, since a run is long. */
    final class Column {

        private final String name;
        private final Map<String, Double> values = new HashMap<>();

        private Column(String name) {
            this.name = name;
        }

        void count(String label, long value) {
            add(label, value, "%,.0f");
        }

        void seconds(String label, double value) {
            add(label + " (s)", value, "%,.2f");
        }

        void millis(String label, double value) {
            add(label + " (ms)", value, "%,.0f");
        }

        void ratio(String label, double value) {
            add(label, value, "%.2f");
        }

        private void add(String label, double value, String format) {
            formats.put(label, format);
            values.put(label, value);
            System.err.println(name + ": " + label + ": " + cell(label));
        }

        private String cell(String label) {
            return values.containsKey(label) ? String.format(Locale.ROOT, formats.get(label), values.get(label)) : "";
        }
    }

    private final Map<String, String> formats = new LinkedHashMap<>();
    private final List<Column> columns = new ArrayList<>();

    Column columnFor(Path data) {
        Column column = new Column(data.getFileName().toString());
        columns.add(column);
        return column;
    }

    String table() {
        boolean compared = columns.size() > 1;
        StringBuilder table = new StringBuilder("| Measure |");
        columns.forEach(column -> table.append(" " + column.name + " |"));
        table.append(compared ? " Last ÷ first |" : "")
                .append("\n|---|")
                .append("---:|".repeat(columns.size() + (compared ? 1 : 0)));
        for (String label : formats.keySet()) {
            table.append("\n| " + label + " |");
            columns.forEach(column -> table.append(" " + column.cell(label) + " |"));
            table.append(compared ? " " + growth(label) + " |" : "");
        }
        return table + "\n";
    }

    private String growth(String label) {
        Double first = columns.get(0).values.get(label);
        Double last = columns.get(columns.size() - 1).values.get(label);
        return first == null || last == null || first <= 0 ? "" : String.format(Locale.ROOT, "%.1f", last / first);
    }
}
