package org.quadrat.submission.upload;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.picture.ReceivedPictures;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.Reading;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.submission.store.Submission;

/** Reads uploads into a draft's sheets: new ones whole, and sheets whose layout has been corrected again. */
@ApplicationScoped
public class UploadReading {
    private final Uploads uploads;
    private final UploadOpener opener;
    private final Sheets sheets;
    private final RememberedColumns remembered;
    private final ReceivedPictures pictures;

    UploadReading(
            Uploads uploads,
            UploadOpener opener,
            Sheets sheets,
            RememberedColumns remembered,
            ReceivedPictures pictures) {
        this.pictures = pictures;
        this.uploads = uploads;
        this.opener = opener;
        this.sheets = sheets;
        this.remembered = remembered;
    }

    /** @param starting is told the name of each file or sheet as its turn comes */
    @Transactional(Transactional.TxType.MANDATORY)
    public void catchUp(Submission submission, Consumer<String> starting) {
        UUID id = submission.submissionId;
        for (Upload upload : uploads.of(id)) {
            if (upload.findings() == null) {
                starting.accept(upload.name());
                read(submission, upload, starting);
            }
        }
        for (StoredSheet sheet : sheets.of(id)) {
            if (sheet.toBeRead()) {
                starting.accept(sheet.name());
                readAgain(uploads.find(id, requireNonNull(sheet.uploadId())), sheet);
            }
        }
    }

    /** Today's reader may ask about, or refuse, a file that an earlier one took. */
    private void readAgain(Upload upload, StoredSheet sheet) {
        try (OpenedUpload opened = opener.open(upload, Map.of())) {
            upload.raises(opened.questions());
            List<Finding> findings = new ArrayList<>(
                    opened.findings().stream().filter(Finding::isError).toList());
            Optional<Reading> reading = opened.findSource(sheet.name()).map(source -> source.read(sheet.layout()));
            reading.ifPresent(it -> findings.addAll(it.findings()));
            sheets.load(
                    sheet.id(),
                    reading.map(Reading::layout).orElse(sheet.layout()),
                    reading.map(Reading::sheet).orElse(null),
                    findings);
        }
    }

    private void read(Submission submission, Upload upload, Consumer<String> starting) {
        try (OpenedUpload opened = opener.open(upload, remembered.of(submission.organizationId))) {
            List<Finding> ofFile = new ArrayList<>(opened.findings());
            Dataset dataset = opened.dataset();
            if (dataset != null && ofFile.stream().noneMatch(Finding::isError)) {
                List<Finding> found = new ArrayList<>(dataset.draft().findings());
                for (Reading reading : dataset.readings()) {
                    String name = reading.source().name();
                    starting.accept(name);
                    Predicate<Finding> ofSheet = reading.findings()::contains;
                    long sheet = sheets.add(submission.submissionId, upload.id(), name, reading.layout());
                    sheets.load(
                            sheet,
                            reading.layout(),
                            reading.sheet(),
                            found.stream().filter(ofSheet).toList());
                    found.removeIf(ofSheet);
                }
                ofFile.addAll(found);
                pictures.takeFrom(submission.submissionId, upload.id(), dataset);
            }
            upload.raises(opened.questions());
            upload.markRead(opened.foreignFormat(), ofFile);
        }
    }
}
