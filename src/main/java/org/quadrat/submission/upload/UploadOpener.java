package org.quadrat.submission.upload;

import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.DatasetReader;
import org.quadrat.submission.reading.Hints;
import org.quadrat.tabular.file.ScratchFolder;

/** Brings an upload out of the database, translating it if it is of a foreign format. */
@ApplicationScoped
public class UploadOpener {
    private final Uploads uploads;
    private final DatasetReader reader;
    private final List<ForeignFormat> formats;

    UploadOpener(Uploads uploads, DatasetReader reader, @All List<ForeignFormat> formats) {
        this.uploads = uploads;
        this.reader = reader;
        this.formats = formats;
    }

    public List<ForeignFormat.Question> questionsAbout(Upload upload) {
        return formats.stream()
                .filter(format -> format.name().equals(upload.foreignFormat()))
                .flatMap(format -> format.questions().stream())
                .toList();
    }

    OpenedUpload open(Upload upload, Map<String, String> rememberedColumns) {
        ScratchFolder scratch = new ScratchFolder();
        try {
            Path file = scratch.file("original");
            try (OutputStream out = Files.newOutputStream(file)) {
                uploads.copyTo(upload, out);
            }
            Optional<ForeignFormat> foreign =
                    formats.stream().filter(format -> format.recognises(file)).findFirst();
            return foreign.isPresent()
                    ? translate(upload, foreign.get(), file, scratch)
                    : new OpenedUpload(
                            scratch,
                            reader.read(file, upload.name(), new Hints(upload.hint(), rememberedColumns)),
                            null,
                            List.of());
        } catch (IOException e) {
            scratch.close();
            throw new UncheckedIOException(e);
        }
    }

    private OpenedUpload translate(Upload upload, ForeignFormat format, Path file, ScratchFolder scratch)
            throws IOException {
        Place place = Place.ofFile(upload.name());
        List<Finding> findings = format.questions().stream()
                .filter(question -> !question.isAnsweredBy(upload.answers().getOrDefault(question.id(), "")))
                .map(question -> Finding.of(
                                Problem.FORMAT_QUESTION,
                                place,
                                "This is a " + format.name() + " file. " + question.label())
                        .inCell(question.id(), null))
                .toList();
        Path tables = Files.createDirectory(scratch.file("tables"));
        if (findings.isEmpty()) {
            try {
                findings = format.translate(file, upload.name(), upload.answers(), tables);
            } catch (IOException | RuntimeException damaged) {
                Log.debugf(damaged, "Could not translate %s", format.name());
                findings = List.of(Finding.of(
                        Problem.UNREADABLE_FILE,
                        place,
                        "This " + format.name() + " file is damaged or incomplete. Export it again."));
            }
        }
        boolean usable = findings.stream().noneMatch(Finding::isError);
        return new OpenedUpload(
                scratch, usable ? reader.read(tables, upload.name(), Hints.NONE) : null, format.name(), findings);
    }
}
