package org.quadrat.submission.reading;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;

/**
 * What is known before a layout is detected. Whatever is null is detected.
 *
 * @param remembered a field's name or {@link Layout#IGNORED} by heading, from an organization's earlier uploads
 */
public record Hints(
        @Nullable Table table,
        Map<String, String> remembered,
        @Nullable String encoding,
        @Nullable Character separator,
        @Nullable Integer headerRow) {

    public static final Hints NONE = new Hints(null, Map.of());

    public Hints(@Nullable Table table, Map<String, String> remembered) {
        this(table, remembered, null, null, null);
    }

    public Hints withoutTable() {
        return new Hints(null, remembered, encoding, separator, headerRow);
    }
}
