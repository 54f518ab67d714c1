package org.quadrat.submission.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.finding.Finding;

/**
 * What came of reading one sheet.
 *
 * @param layout the layout that was applied, with the conventions that the rows settled
 * @param sheet null when the source was skipped, has no rows, or cannot be read as it stands
 * @param rows the number of rows that the sheet gives
 */
public record Reading(
        Source source, Layout layout, @Nullable DraftSheet sheet, long rows, List<Finding> findings) {}
