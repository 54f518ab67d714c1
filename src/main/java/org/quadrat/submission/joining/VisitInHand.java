package org.quadrat.submission.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Table;
import org.quadrat.submission.reading.Role;

/** The visit whose rows are being made. Its recorded covers and hits are numbered together. */
final class VisitInHand {
    final String project;
    final String code;
    private final Set<String> keptHeadings = new HashSet<>();
    private int records;

    VisitInHand(String project, String code) {
        this.project = project;
        this.code = code;
    }

    /** The start of one of its rows. */
    Map<String, String> row() {
        return new HashMap<>(Map.of("site_visit_code", code));
    }

    Map<String, String> nextRecord() {
        Map<String, String> row = row();
        row.put("record_number", String.valueOf(++records));
        return row;
    }

    /** A visit has one value of each own field, the first that it is given. */
    void keep(KeptColumns kept, String heading, String value, PlacedEntry origin, boolean position) {
        if (keptHeadings.add(heading)) {
            kept.keep(project, Table.VISIT_VALUE, row(), heading, value, origin, position);
        }
    }

    void keepOwnValues(KeptColumns kept, Map<String, String> record, PlacedEntry entry) {
        entry.sheet()
                .own(Role.OWN_RECORD)
                .forEach(target -> kept.keep(
                        project,
                        Table.RECORD_VALUE,
                        record,
                        KeptColumns.headingOf(target),
                        entry.get(target),
                        entry,
                        false));
    }
}
