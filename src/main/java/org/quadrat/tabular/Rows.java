package org.quadrat.tabular;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet. */
public interface Rows extends AutoCloseable {
    /**
     * The next row that is not blank, or null at the end.
     *
     * @throws UnreadableFile where the file turns out to be damaged or past a limit
     */
    @Nullable
    Row next();

    /** After the last row: a sentence for each way in which the rows under this one are not what a spreadsheet shows. */
    default List<String> unseenUnder(int headerRow) {
        return List.of();
    }

    @Override
    void close();
}
