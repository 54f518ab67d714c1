package org.quadrat.submission.upload;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.NoSuchRecord;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.Source;
import org.quadrat.tabular.Scratch;

/**
 * An upload on disk, open for reading.
 *
 * @param dataset null when a foreign format has not been translated; the findings say why
 */
record OpenedUpload(
        Scratch scratch,
        @Nullable Dataset dataset,
        @Nullable String foreignFormat,
        List<Finding> findings) implements AutoCloseable {
    Source source(String name) {
        return Stream.ofNullable(dataset)
                .flatMap(it -> it.sources().stream())
                .filter(source -> source.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchRecord("sheet"));
    }

    @Override
    public void close() {
        if (dataset != null) {
            dataset.close();
        }
        scratch.close();
    }
}
