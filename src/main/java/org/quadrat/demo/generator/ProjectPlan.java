package org.quadrat.demo.generator;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;

/**
 * An invented project.
 *
 * @param crew the numbers of its observers, the manager first
 * @param fieldNames what the crew writes in place of an accepted name
 */
record ProjectPlan(
        String code,
        String name,
        String purpose,
        String originator,
        List<Integer> crew,
        int year,
        @Nullable Revisit revisit,
        boolean ongoing,
        boolean hidden,
        @Nullable String licence,
        Protocol protocol,
        Map<String, String> fieldNames,
        List<Locality> localities) {

    /** A later season, in which one plot in {@code every} is read again. */
    record Revisit(int year, int every) {}

    int lastYear() {
        return revisit == null ? year : revisit.year();
    }

    /** The crew takes turns, so any number names one of them. */
    String observer(int turn) {
        return "Demo Observer " + crew.get(turn % crew.size());
    }

    void describe(DemoSheets sheets) {
        sheets.add(Table.PROJECT)
                .set("project_code", code)
                .set("project_name", name)
                .set("originator", originator)
                .set("funder", originator)
                .set("manager", observer(0))
                .set("completion", ongoing ? "ongoing" : "finished")
                .set("year_start", year)
                .set("year_end", ongoing ? null : lastYear())
                .set("project_description", "Invented data: nobody surveyed these plots. " + purpose)
                .set("private", hidden)
                .set("source_type", "original data")
                .set("licence", licence)
                .set(
                        "citations",
                        originator + ". " + lastYear() + ". " + name + ". Invented dataset, not for research.");
    }
}
