package org.quadrat.demo.generator;

import org.quadrat.catalog.Table;

/** A crew's day at a plot. */
record PlotVisit(String code, Stand stand, Protocol protocol, DemoSheets sheets) {
    DemoSheets.Line add(Table table) {
        return sheets.add(table).set("site_visit_code", code);
    }
}
