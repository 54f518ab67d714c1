package org.quadrat.archive.selection;

import java.util.List;

/** The values of one parameter that the archive holds, each with the visits that it would select. */
public record Facet(SelectionParameter parameter, List<Option> options) {
    public record Option(String value, String label, long visits) {}

    public String name() {
        return parameter.name();
    }
}
