package org.quadrat.submission.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.exchange.ForeignUpload;
import org.quadrat.exchange.Rehearsal;
import org.quadrat.exchange.intake.Translation;
import org.quadrat.exchange.intake.ZippedFormat;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.DatasetReader;
import org.quadrat.submission.recipe.Question;
import org.quadrat.submission.recipe.Questions;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class UploadOpenerTest {
    private static final RuntimeException BUG = new IllegalStateException("An invented bug");

    @Inject
    Uploads uploads;

    @Inject
    DatasetReader reader;

    @Inject
    UploadLimits limits;

    private final List<Path> scratchFolders = new ArrayList<>();

    /** Fails as it takes a row of a sound file, or before that. */
    private ForeignFormat faulty(boolean atOnce) {
        return new ZippedFormat(limits, "site.csv") {
            @Override
            public String name() {
                return "Faulty";
            }

            @Override
            public boolean recognises(Path file) {
                scratchFolders.add(file.getParent());
                if (atOnce) {
                    throw BUG;
                }
                return true;
            }

            @Override
            public List<Question> questions() {
                return List.of();
            }

            @Override
            protected void read(Translation translation, String marked) {
                translation.zip().forEachRow(marked, encoding -> {}, row -> {
                    throw BUG;
                });
            }
        };
    }

    @Test
    void aTranslatorsBugIsLoggedAndOwnedUpToAndNoFailureLeavesAFolder() {
        TestArchive.withChecklist();
        UUID id = UUID.fromString(Scripted.upload("contributor", new InventedPlots("opener"), ""));
        List<Throwable> logged = new ArrayList<>();
        Handler log = new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord record) {
                logged.add(record.getThrown());
            }
        };
        Logger logger = Logger.getLogger(UploadOpener.class.getName());
        logger.addHandler(log);

        List<Finding> findings = open(id, faulty(false));
        logger.removeHandler(log);

        assertThat(findings).extracting(Finding::problem).containsExactly(Problem.TRANSLATION_FAILED);
        assertThat(findings.get(0).message()).contains("The fault is ours");
        assertThat(logged).containsExactly(BUG);
        assertThatThrownBy(() -> open(id, faulty(true))).isSameAs(BUG);
        assertThat(scratchFolders).hasSize(2).noneMatch(Files::exists);
    }

    @Test
    void aDamagedFileIsStillTheFilesFault(@TempDir Path folder) throws IOException {
        Path zip = new ForeignUpload(folder).withCase("dwc-londo.zip").zip();
        byte[] bytes = Files.readAllBytes(zip);
        Arrays.fill(bytes, 60, 120, (byte) 0xFF);
        Files.write(zip, bytes);

        assertThat(Rehearsal.format("Darwin Core")
                        .translate(zip, "cut.zip", new ForeignUpload(folder).answers(), folder)
                        .findings())
                .extracting(Finding::problem)
                .containsExactly(Problem.UNREADABLE_FILE);
    }

    private List<Finding> open(UUID id, ForeignFormat format) {
        return TestArchive.as("contributor", () -> {
            try (OpenedUpload opened = new UploadOpener(uploads, reader, List.of(format))
                    .open(
                            uploads.of(id).get(0),
                            Map.of(),
                            new Questions(Map.of("layers", "sum", "plot_shape", "square"), false))) {
                return opened.findings();
            }
        });
    }
}
