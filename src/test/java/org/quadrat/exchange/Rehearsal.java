package org.quadrat.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.Arc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.publish.OperatorImport;
import org.quadrat.submission.publish.Publication;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.DatasetReader;
import org.quadrat.submission.upload.ForeignFormat;
import org.quadrat.testing.Download;
import org.quadrat.testing.TestArchive;

/** What would change if a dataset replaced its projects in the archive. */
public final class Rehearsal {
    private Rehearsal() {}

    public static Publication of(Path dataset) {
        DatasetReader reader = Arc.container().instance(DatasetReader.class).get();
        OperatorImport importer = Arc.container().instance(OperatorImport.class).get();
        try (Dataset opened = reader.read(dataset)) {
            Publication publication = TestArchive.asOperator(
                    () -> importer.rehearse(opened.draft(), new OperatorImport.Options(true, false, false)));
            assertThat(publication.report().findings().list())
                    .filteredOn(Finding::isError)
                    .isEmpty();
            return publication;
        }
    }

    /** Downloads an export with the owners' sight and translates it back, with the project's own row beside it. */
    public static Path translated(String formatName, String file, String selection, Path folder) throws IOException {
        Path upload = Download.as("admin", "/export/" + file + "?" + selection).saveAs(folder.resolve("upload"));
        Path tables = Files.createDirectory(folder.resolve("tables"));
        Map<String, String> answers =
                Map.of("project_code", "unused", "layers", "sum", "plot_shape", "unknown", "partial_dates", "ask");
        assertThat(format(formatName).translate(upload, file, answers, tables).findings())
                .noneMatch(Finding::isError);
        Download.of("/tables/project.csv?" + selection).saveAs(tables.resolve("project.csv"));
        return tables;
    }

    public static ForeignFormat format(String name) {
        return Arc.container().select(ForeignFormat.class).stream()
                .filter(format -> format.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
