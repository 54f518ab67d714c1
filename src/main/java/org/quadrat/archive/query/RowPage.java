package org.quadrat.archive.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a view.
 *
 * @param previous the cursor of the page before, if there is one
 * @param next the cursor of the page after, if there is one
 */
public record RowPage(
        List<List<@Nullable Object>> rows,
        @Nullable String previous,
        @Nullable String next) {}
