package org.quadrat.submission.upload;

import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.IOFunction;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.DatasetReader;
import org.quadrat.submission.reading.Hints;
import org.quadrat.submission.recipe.Question;
import org.quadrat.submission.recipe.Questions;
import org.quadrat.submission.recipe.ShortCodes;
import org.quadrat.tabular.file.ScratchFolder;

/** Opens a file for reading, translating it if it is of a foreign format. */
@ApplicationScoped
public class UploadOpener {
    private static final String PROJECT = "project_code";

    /** @param own answers that hold for this file, whatever those of its submission are */
    private record Given(Path path, String name, Hints hints, Map<String, String> own, String loggedAs) {}

    private final Uploads uploads;
    private final DatasetReader reader;
    private final List<ForeignFormat> formats;

    UploadOpener(Uploads uploads, DatasetReader reader, @All List<ForeignFormat> formats) {
        this.uploads = uploads;
        this.reader = reader;
        this.formats = formats;
    }

    /** Those that its format asks of every file. */
    List<Question> questionsAbout(Upload upload) {
        return formats.stream()
                .filter(format -> format.name().equals(upload.foreignFormat()))
                .flatMap(format -> format.questions().stream())
                .toList();
    }

    /** With the answers that it was last read with. */
    public OpenedUpload open(Upload upload, Map<String, String> rememberedColumns) {
        return open(upload, rememberedColumns, new Questions(upload.answers(), false));
    }

    OpenedUpload open(Upload upload, Map<String, String> rememberedColumns, Questions questions) {
        return inScratch(scratch -> {
            Path file = scratch.file("original");
            try (OutputStream out = Files.newOutputStream(file)) {
                uploads.copyTo(upload, out);
            }
            return openIn(
                    scratch,
                    new Given(
                            file,
                            upload.name(),
                            new Hints(upload.hint(), rememberedColumns),
                            upload.answers(),
                            "upload " + upload.id()),
                    questions);
        });
    }

    OpenedUpload open(Path folderOrFile, String name, Questions questions) {
        return inScratch(
                scratch -> openIn(scratch, new Given(folderOrFile, name, Hints.NONE, Map.of(), name), questions));
    }

    private static OpenedUpload inScratch(IOFunction<ScratchFolder, OpenedUpload> opening) {
        ScratchFolder scratch = new ScratchFolder();
        boolean handedOver = false;
        try {
            OpenedUpload opened = opening.apply(scratch);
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

    private OpenedUpload openIn(ScratchFolder scratch, Given file, Questions questions) throws IOException {
        ForeignFormat format = formats.stream()
                .filter(it -> Files.isRegularFile(file.path()) && it.recognises(file.path()))
                .findFirst()
                .orElse(null);
        if (format == null) {
            return new OpenedUpload(
                    scratch, reader.read(file.path(), file.name(), file.hints()), null, List.of(), List.of());
        }
        String project = ShortCodes.ofProject(FilenameUtils.removeExtension(file.name()));
        format.questions()
                .forEach(question ->
                        questions.answerTo(question.id().equals(PROJECT) ? question.proposing(project) : question));
        Map<String, String> answers = new HashMap<>(questions.answers());
        answers.putAll(file.own());
        List<Finding> unanswered = format.questions().stream()
                .filter(question -> !question.isAnsweredBy(answers.getOrDefault(question.id(), "")))
                .map(question -> ForeignFormat.unanswered(question, format.name(), Place.ofFile(file.name())))
                .toList();
        if (!unanswered.isEmpty()) {
            return new OpenedUpload(scratch, null, format.name(), unanswered, List.of());
        }
        Path tables = Files.createDirectory(scratch.file("tables"));
        ForeignFormat.Translated translated = translate(file, format, answers, tables);
        translated.questions().forEach(questions::answerTo);
        boolean written = translated.findings().stream()
                .noneMatch(finding -> finding.isError() && finding.problem() != Problem.FORMAT_QUESTION);
        return new OpenedUpload(
                scratch,
                written ? reader.read(tables, file.name(), Hints.NONE) : null,
                format.name(),
                translated.findings(),
                translated.questions());
    }

    /** A failure is a finding too, since the draft's pages must open for the file to be removed or read again. */
    private static ForeignFormat.Translated translate(
            Given file, ForeignFormat format, Map<String, String> answers, Path tables) {
        try {
            return format.translate(file.path(), file.name(), answers, tables);
        } catch (IOException | RuntimeException ourFault) {
            Log.errorf(ourFault, "Could not translate %s as %s", file.loggedAs(), format.name());
            return ForeignFormat.Translated.stoppedBy(List.of(Finding.of(
                    Problem.TRANSLATION_FAILED,
                    Place.ofFile(file.name()),
                    ("The portal failed while reading this %s file. The fault is ours, "
                                    + "not the file's. Tell the operator, whose log has the cause under %s.")
                            .formatted(format.name(), file.loggedAs()))));
        }
    }
}
