package org.quadrat.exchange.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quadrat.catalog.Counts;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.upload.ForeignFormat;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.UnreadableFile;
import org.quadrat.tabular.input.ZipFolder;

/** A format that arrives as a zip in which one file, its mark, has a fixed name. */
public abstract class ZippedFormat implements ForeignFormat {
    private final FileLimits limits;
    private final String mark;

    protected ZippedFormat(UploadLimits limits, String mark) {
        this.limits = limits.ofFiles();
        this.mark = mark;
    }

    /**
     * Hands the zip's plots to the translation.
     *
     * @param marked the path of the mark
     * @throws InvalidInput saying what is wrong with the upload
     */
    protected abstract void read(Translation translation, String marked);

    protected boolean isThisFormat(ZipFolder zip) {
        return !zip.find(mark).isEmpty();
    }

    @Override
    public boolean recognises(Path file) {
        try (ZipFolder zip = ZipFolder.open(file, limits)) {
            return isThisFormat(zip);
        } catch (IOException | UnreadableFile | IllegalArgumentException notAZipWithinLimits) {
            return false;
        }
    }

    @Override
    public Translated translate(Path file, String fileName, Map<String, String> answers, Path folder)
            throws IOException {
        Place place = Place.ofFile(fileName);
        RaisedQuestions questions = new RaisedQuestions(answers);
        List<Finding> findings = new ArrayList<>();
        try (ZipFolder zip = ZipFolder.open(file, limits);
                Translation translation = new Translation(zip, Answers.of(answers), questions)) {
            List<String> marked = zip.find(mark);
            if (marked.size() != 1) {
                throw new InvalidInput("The zip holds " + Counts.of(marked.size(), "file") + " called " + mark
                        + ". Send one dataset at a time.");
            }
            read(translation, marked.get(0));
            translation.writeTo(folder);

            questions.all().stream()
                    .filter(question -> !questions.isAnswered(question))
                    .forEach(question -> findings.add(ForeignFormat.unanswered(question, name(), place)));
            translation.losses().sentences().forEach(loss -> findings.add(Finding.of(Problem.NOT_KEPT, place, loss)));
        } catch (InvalidInput fault) {
            findings.add(Finding.of(Problem.UNREADABLE_FILE, place, String.valueOf(fault.getMessage())));
        } catch (UnreadableFile refusal) {
            Problem problem =
                    refusal.kind() == UnreadableFile.Kind.PAST_LIMIT ? Problem.LIMIT_EXCEEDED : Problem.UNREADABLE_FILE;
            findings.add(Finding.of(problem, place, refusal.reason()));
        }
        return new Translated(List.copyOf(findings), questions.all());
    }
}
