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
import java.util.stream.Stream;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Dataset;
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

    /** Those of its format, and then those that its own contents raised. */
    public List<ForeignFormat.Question> questionsAbout(Upload upload) {
        return Stream.concat(
                        formats.stream()
                                .filter(format -> format.name().equals(upload.foreignFormat()))
                                .flatMap(format -> format.questions().stream()),
                        upload.questions().stream())
                .toList();
    }

    public OpenedUpload open(Upload upload, Map<String, String> rememberedColumns) {
        ScratchFolder scratch = new ScratchFolder();
        boolean handedOver = false;
        try {
            OpenedUpload opened = openIn(scratch, upload, rememberedColumns);
            handedOver = true;
            return opened;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!handedOver) {
                scratch.close();
            }
        }
    }

    private OpenedUpload openIn(ScratchFolder scratch, Upload upload, Map<String, String> rememberedColumns)
            throws IOException {
        Path file = scratch.file("original");
        try (OutputStream out = Files.newOutputStream(file)) {
            uploads.copyTo(upload, out);
        }
        ForeignFormat format =
                formats.stream().filter(it -> it.recognises(file)).findFirst().orElse(null);
        if (format == null) {
            Dataset dataset = reader.read(file, upload.name(), new Hints(upload.hint(), rememberedColumns));
            return new OpenedUpload(scratch, dataset, null, List.of(), List.of());
        }

        Place place = Place.ofFile(upload.name());
        List<Finding> unanswered = format.questions().stream()
                .filter(question -> !question.isAnsweredBy(upload.answers().getOrDefault(question.id(), "")))
                .map(question -> question.unanswered(format.name(), place))
                .toList();
        if (!unanswered.isEmpty()) {
            return new OpenedUpload(scratch, null, format.name(), unanswered, List.of());
        }

        Path tables = Files.createDirectory(scratch.file("tables"));
        ForeignFormat.Translated translated = translate(upload, format, file, tables);
        boolean written = translated.findings().stream()
                .noneMatch(finding -> finding.isError() && finding.problem() != Problem.FORMAT_QUESTION);
        return new OpenedUpload(
                scratch,
                written ? reader.read(tables, upload.name(), Hints.NONE) : null,
                format.name(),
                translated.findings(),
                translated.questions());
    }

    /** A failure is a finding too, since the draft's pages must open for the file to be removed or read again. */
    private static ForeignFormat.Translated translate(Upload upload, ForeignFormat format, Path file, Path tables) {
        try {
            return format.translate(file, upload.name(), upload.answers(), tables);
        } catch (IOException | RuntimeException ourFault) {
            Log.errorf(ourFault, "Could not translate upload %d as %s", upload.id(), format.name());
            return ForeignFormat.Translated.stoppedBy(List.of(Finding.of(
                    Problem.TRANSLATION_FAILED,
                    Place.ofFile(upload.name()),
                    ("The portal failed while reading this %s file. The fault is ours, "
                                    + "not the file's. Tell the operator, whose log has the cause under upload %d.")
                            .formatted(format.name(), upload.id()))));
        }
    }
}
