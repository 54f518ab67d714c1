package org.quadrat.submission.upload;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.Source;
import org.quadrat.submission.recipe.Question;
import org.quadrat.tabular.file.ScratchFolder;

/**
 * An upload on disk, open for reading.
 *
 * @param dataset null when a foreign format has not been translated; the findings say why
 * @param questions those that the contents of a foreign file raised. While one is open, the cells that depend on it are text that no field accepts
 */
public record OpenedUpload(
        ScratchFolder scratch,
        @Nullable Dataset dataset,
        @Nullable String foreignFormat,
        List<Finding> findings,
        List<Question> questions)
        implements AutoCloseable {
    /** The dataset, unless an error or an open question stands in the way of reading it. */
    Optional<Dataset> readable() {
        return Optional.ofNullable(dataset).filter(any -> findings.stream().noneMatch(Finding::isError));
    }

    public Optional<Source> findSource(String name) {
        return Stream.ofNullable(dataset)
                .flatMap(it -> it.sources().stream())
                .filter(source -> source.name().equals(name))
                .findFirst();
    }

    Source source(String name) {
        return findSource(name).orElseThrow(() -> new NoSuchRecord("sheet"));
    }

    @Override
    public void close() {
        try (scratch) {
            if (dataset != null) {
                dataset.close();
            }
        }
    }
}
