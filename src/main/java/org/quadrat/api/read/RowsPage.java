package org.quadrat.api.read;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One page of a table.
 *
 * @param count the rows of all pages
 * @param next the address of the page after, if there is one
 */
record RowsPage(
        long count, @Nullable String next, @Nullable String previous, List<Map<String, @Nullable Object>> results) {}
