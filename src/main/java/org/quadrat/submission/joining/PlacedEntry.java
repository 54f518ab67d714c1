package org.quadrat.submission.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.reading.Entry;
import org.quadrat.submission.reading.Role;
import org.quadrat.submission.reading.Targets;

/**
 * An entry whose plot has been found.
 *
 * @param visitKey the crew's key for its visit, or empty
 * @param when the date or year that its key gave, or empty
 */
record PlacedEntry(CrewSheet sheet, Entry entry, int site, String visitKey, String when) {
    String get(String target) {
        return entry.get(target);
    }

    String get(Role role) {
        return entry.get(role);
    }

    boolean isOfSameTime(PlacedEntry other) {
        return when.equals(other.when)
                && Stream.of(Targets.DATE, Role.YEAR.target(), Role.MONTH.target(), Role.DAY.target())
                        .allMatch(target -> get(target).equals(other.get(target)));
    }

    int row() {
        return entry.row();
    }

    Place place() {
        return sheet.place(row());
    }

    List<String> stored() {
        List<String> cells =
                new ArrayList<>(List.of(String.valueOf(site), String.valueOf(sheet.index), visitKey, when));
        cells.addAll(entry.cells());
        return cells;
    }

    static int siteOf(DraftRow stored) {
        return Integer.parseInt(stored.cells().get(0));
    }

    static PlacedEntry from(DraftRow stored, List<CrewSheet> sheets) {
        List<String> cells = stored.cells();
        CrewSheet sheet = sheets.get(Integer.parseInt(cells.get(1)));
        return new PlacedEntry(
                sheet,
                new Entry(sheet.mapping, stored.number(), cells.subList(4, cells.size())),
                siteOf(stored),
                cells.get(2),
                cells.get(3));
    }
}
