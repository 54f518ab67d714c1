package org.quadrat.submission.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Layout;

/**
 * One sheet of a stored draft.
 *
 * @param uploadId null for rows that were typed, or copied from the published project
 * @param findings what reading it turned up
 * @param toBeRead whether its layout has changed since its rows were read
 * @param edited whether a change that still stands has touched its rows
 */
public record StoredSheet(
        long id,
        @Nullable Long uploadId,
        String name,
        Layout layout,
        List<Finding> findings,
        boolean toBeRead,
        boolean edited) {
    /** Null if it is left out, or fits no table. */
    public @Nullable Table table() {
        return layout.skipped() ? null : layout.table();
    }

    public boolean needsAttention() {
        return standingFindings().stream().anyMatch(Finding::isError);
    }

    public Conventions conventions() {
        return layout.conventions();
    }

    /** A missing column stops being a finding of its own once its cells can have been filled in some other way. */
    public List<Finding> standingFindings() {
        return findings.stream()
                .filter(finding -> finding.problem() != Problem.MISSING_COLUMN
                        || !(edited
                                || ("h_datum".equals(finding.column())
                                        && conventions().coordinateSystem() != null)))
                .toList();
    }
}
