package org.quadrat.submission.store;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.recipe.SheetPart;

/**
 * One sheet of a stored draft.
 *
 * @param uploadId null for rows that were typed, or copied from the published project
 * @param part set if these are the rows that a crew's sheet gave to one table. The sheet itself then has no rows
 * @param findings what reading it turned up
 * @param toBeRead whether its layout has changed since its rows were read
 * @param edited whether a change that still stands has touched its rows
 */
public record StoredSheet(
        long id,
        @Nullable Long uploadId,
        String name,
        Layout layout,
        @Nullable SheetPart part,
        List<Finding> findings,
        boolean toBeRead,
        boolean edited) {
    /** Null if it is left out, or fits no table. */
    public @Nullable Table table() {
        return part != null ? part.table() : layout.skipped() ? null : layout.table();
    }

    public boolean needsAttention() {
        return standingFindings().stream().anyMatch(Finding::isError);
    }

    public Conventions conventions() {
        return part != null ? part.conventions() : layout.conventions();
    }

    /** The fields that its file had no column for, or that wait for an answer. */
    Set<String> lacking() {
        return part != null
                ? part.lacking()
                : standingFindings().stream()
                        .filter(it -> it.problem() == Problem.MISSING_COLUMN)
                        .map(it -> String.valueOf(it.column()))
                        .collect(Collectors.toSet());
    }

    /** The crew's heading of the column that fed a field, or else the field's name. */
    public String headingOf(String field) {
        return part == null ? field : part.headings().getOrDefault(field, field);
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
