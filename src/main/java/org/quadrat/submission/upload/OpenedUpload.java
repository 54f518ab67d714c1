package org.quadrat.submission.upload;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.Source;
import org.quadrat.tabular.file.ScratchFolder;

/**
 * An upload on disk, open for reading.
 *
 * @param dataset null when a foreign format has not been translated; the findings say why
 */
record OpenedUpload(
        ScratchFolder scratch,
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
