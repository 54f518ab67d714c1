package org.quadrat.submission.upload;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;

/**
 * An original file of a submission.
 *
 * @param hintedTable the table that the contributor said it holds
 * @param foreignFormat the name of its {@link ForeignFormat}, if it has one
 * @param findings those about the file as a whole; null until it has been read
 */
public record Upload(
        long id,
        String name,
        long bytes,
        Instant uploadedAt,
        String uploadedBy,
        @Nullable Table hintedTable,
        @Nullable String foreignFormat,
        Map<String, String> answers,
        @Nullable List<Finding> findings) {

    public String size() {
        return bytes < 1 << 20
                ? Math.max(1, bytes >> 10) + " kB"
                : String.format(Locale.ROOT, "%.1f MB", bytes / (double) (1 << 20));
    }
}
