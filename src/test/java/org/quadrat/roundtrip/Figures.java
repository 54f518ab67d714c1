package org.quadrat.roundtrip;

import java.util.List;
import java.util.Set;
import org.quadrat.catalog.Table;
import org.quadrat.testing.SourceFiles;

/** The size of a community matrix, counted in the source files. */
record Figures(int visits, int taxa, int presences) {
    static Figures of(SourceFiles source) {
        List<String> found =
                source.presences().values().stream().flatMap(Set::stream).toList();
        return new Figures(source.of(Table.SITE_VISIT).size(), Set.copyOf(found).size(), found.size());
    }

    double meanRichness() {
        return (double) presences / visits;
    }

    /** As R's {@code cat} prints them. */
    @Override
    public String toString() {
        return visits + " " + taxa + " " + presences;
    }
}
