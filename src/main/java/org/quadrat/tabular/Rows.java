package org.quadrat.tabular;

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

    @Override
    void close();
}
