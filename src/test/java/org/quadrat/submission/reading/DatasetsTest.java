package org.quadrat.submission.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.submission.reading.Uploads.COVER_HEADER;
import static org.quadrat.submission.reading.Uploads.READER;
import static org.quadrat.submission.reading.Uploads.addSheet;
import static org.quadrat.submission.reading.Uploads.cells;
import static org.quadrat.submission.reading.Uploads.utf8;
import static org.quadrat.submission.reading.Uploads.workbook;
import static org.quadrat.submission.reading.Uploads.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Draft;
import org.quadrat.tabular.Format;
import org.quadrat.testing.SharedData;

class DatasetsTest {
    private static final byte[] COVER = utf8(COVER_HEADER + "\nA,Salix,top,F,5");

    @TempDir
    Path folder;

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    @Test
    void aFolderMayHoldFoldersAndZipsOfDatasets() throws IOException {
        write("README.txt", utf8("About"));
        write("photos/1.jpg", utf8("x"));
        Path first = write("a/cover.csv", COVER).getParent();
        Path second = write("b.zip", zip(Map.of("1.csv", COVER, "2.csv", utf8("visit,ph\nA,5"))));

        assertThat(Datasets.under(folder)).containsExactly(first, second);
        assertThat(Datasets.under(first)).containsExactly(first);
        assertThat(Datasets.under(second)).containsExactly(second);
    }

    @Test
    void aWorkbookForEachTableIsOneDataset() throws IOException {
        write("1.xls", workbook(Format.XLS, book -> addSheet(book, "a", cells(COVER_HEADER, "A,Salix,top,F,5"))));
        write("2.xls", workbook(Format.XLS, book -> addSheet(book, "a", cells("visit,ph", "A,5"))));

        assertThat(Datasets.under(folder)).containsExactly(folder);
    }

    @Test
    void aPathThatDoesNotExistIsAFinding() {
        try (Dataset dataset =
                READER.read(Datasets.under(folder.resolve("absent")).get(0))) {
            assertThat(dataset.draft().findings())
                    .singleElement()
                    .matches(it -> it.message().contains("does not exist"));
        }
    }

    @Test
    void theRealProjectsReadWithoutAFinding() {
        List<Path> projects = Datasets.under(SharedData.path("akveg-2020/projects"));
        AtomicInteger coverRows = new AtomicInteger();
        for (Path project : projects) {
            try (Dataset dataset = READER.read(project)) {
                Draft draft = dataset.draft();
                assertThat(draft.findings()).isEmpty();
                draft.sheetsOf(Table.VEGETATION_COVER).forEach(it -> it.forEachRow(row -> coverRows.incrementAndGet()));
            }
        }

        assertThat(projects).hasSize(14);
        assertThat(coverRows).hasValue(44_900);
    }
}
