package org.quadrat.submission.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.submission.reading.Hints;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.Preview;
import org.quadrat.submission.reading.Source;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.submission.store.Submission;
import org.quadrat.submission.store.Submissions;

/** Shows how a sheet was read, and has it read otherwise. */
@ApplicationScoped
public class LayoutCorrections {
    private final Submissions submissions;
    private final Sheets sheets;
    private final Uploads uploads;
    private final UploadOpener opener;
    private final RememberedColumns remembered;

    LayoutCorrections(
            Submissions submissions,
            Sheets sheets,
            Uploads uploads,
            UploadOpener opener,
            RememberedColumns remembered) {
        this.submissions = submissions;
        this.sheets = sheets;
        this.uploads = uploads;
        this.opener = opener;
        this.remembered = remembered;
    }

    public Preview preview(UUID submission, StoredSheet sheet) {
        return withSource(submission, sheet, source -> source.preview(sheet.layout()));
    }

    /**
     * Applies a corrected layout. A change of table, encoding, separator or header row has the columns detected anew.
     * One of conventions alone leaves the rows as they are.
     *
     * @param discardEdits consent to lose the edits made to the sheet's rows, should they have to be read again
     */
    @Transactional
    public void correct(UUID id, long sheetId, Layout wanted, boolean discardEdits) {
        Submission submission = submissions.edit(id);
        StoredSheet sheet = sheets.find(id, sheetId);
        Layout before = sheet.layout();
        if (wanted.withConventions(before.conventions()).equals(before)) {
            sheets.setLayout(sheetId, wanted, sheet.toBeRead());
            return;
        }
        if (sheet.edited() && !discardEdits) {
            throw new InvalidInput(
                    "This change reads the file again, which loses the edits made to its rows. Tick the box to go ahead.");
        }
        Layout layout = withSource(id, sheet, source -> {
            if (!sameFraming(before, wanted)) {
                Integer headerRow = wanted.headerRow() == before.headerRow()
                                && !Objects.equals(wanted.separator(), before.separator())
                        ? null
                        : wanted.headerRow();
                return source.detect(new Hints(
                                wanted.table(),
                                remembered.of(submission.organizationId),
                                wanted.encoding(),
                                wanted.separator(),
                                headerRow))
                        .withSkipped(wanted.skipped());
            }
            if (!wanted.columns().equals(before.columns())) {
                remembered.learn(submission.organizationId, source.preview(wanted), wanted);
            }
            return wanted;
        });
        sheets.setLayout(sheetId, layout, true);
    }

    private static boolean sameFraming(Layout a, Layout b) {
        return a.table() == b.table()
                && a.headerRow() == b.headerRow()
                && Objects.equals(a.encoding(), b.encoding())
                && Objects.equals(a.separator(), b.separator());
    }

    private <T> T withSource(UUID submission, StoredSheet sheet, Function<Source, T> work) {
        if (sheet.uploadId() == null) {
            throw new NoSuchRecord("file");
        }
        try (OpenedUpload opened = opener.open(uploads.find(submission, sheet.uploadId()), Map.of())) {
            return work.apply(opened.source(sheet.name()));
        }
    }
}
