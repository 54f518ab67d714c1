package org.quadrat.submission.reading;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.finding.Finding;

/**
 * What came of reading one sheet.
 *
 * @param layout the layout that was applied, with the conventions that the rows settled
 * @param mapping null when the source was skipped, has no rows, or cannot be read as it stands
 * @param rows the number of entries that the sheet gives
 */
public record Reading(
        Source source, Layout layout, @Nullable RowMapping mapping, long rows, List<Finding> findings) {
    /** The rows of a sheet that is one table. Null for any other. */
    public @Nullable DraftSheet sheet() {
        Table table = layout.table();
        return mapping == null || table == null
                ? null
                : new FileSheet(source.decoded(layout), table, mapping, layout.conventions());
    }

    public void forEachEntry(Consumer<Entry> action) {
        if (mapping != null) {
            FileSheet.forEachRowIn(source.decoded(layout), 0, mapping.pass(action));
        }
    }
}
