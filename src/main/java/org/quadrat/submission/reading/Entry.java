package org.quadrat.submission.reading;

import java.util.List;

/**
 * What one row of a sheet says, by target. A row of a cross table gives an entry for each of its cells.
 *
 * @param row the number that a spreadsheet shows
 * @param cells one for each of the mapping's targets
 */
public record Entry(RowMapping mapping, int row, List<String> cells) {
    /** Empty where the sheet has no such target. */
    public String get(String target) {
        int slot = mapping.slotOf(target);
        return slot < 0 ? "" : cells.get(slot);
    }

    public String get(Role role) {
        return get(role.target());
    }
}
