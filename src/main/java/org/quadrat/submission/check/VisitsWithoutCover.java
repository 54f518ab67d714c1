package org.quadrat.submission.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;

/** A visit with neither vegetation nor abiotic cover has probably lost its rows. */
final class VisitsWithoutCover implements Rule {
    private final Set<String> keepingTheirRows;
    private final Findings findings;
    private final Map<String, Place> bare = new LinkedHashMap<>();

    VisitsWithoutCover(Set<String> keepingTheirRows, Findings findings) {
        this.keepingTheirRows = keepingTheirRows;
        this.findings = findings;
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() == Table.SITE_VISIT) {
            String visit = row.text("site_visit_code");
            if (visit != null && !keepingTheirRows.contains(visit)) {
                bare.putIfAbsent(visit, row.place());
            }
        } else if (row.table() == Table.VEGETATION_COVER || row.table() == Table.ABIOTIC_TOP_COVER) {
            bare.remove(row.text("site_visit_code"));
        }
    }

    @Override
    public void finish(Table table) {
        if (table == Table.ABIOTIC_TOP_COVER) {
            bare.forEach((visit, place) -> findings.add(Finding.of(
                            Problem.VISIT_WITHOUT_COVER,
                            place,
                            "Add the visit's vegetation cover, or its abiotic cover if nothing grew there.")
                    .inCell("site_visit_code", visit)));
        }
    }
}
