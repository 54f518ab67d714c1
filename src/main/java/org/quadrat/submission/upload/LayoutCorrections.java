package org.quadrat.submission.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.proposal.Proposer;
import org.quadrat.submission.reading.Hints;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.Preview;
import org.quadrat.submission.reading.Source;
import org.quadrat.submission.recipe.RecipeJson;
import org.quadrat.submission.recipe.SheetRecipe;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredRecipes;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.submission.store.Submission;
import org.quadrat.submission.store.Submissions;

/** Shows how a sheet was read, and has it read otherwise. */
@ApplicationScoped
public class LayoutCorrections {
    private final Submissions submissions;
    private final Sheets sheets;
    private final StoredRecipes recipes;
    private final Uploads uploads;
    private final UploadOpener opener;
    private final RememberedColumns remembered;

    LayoutCorrections(
            Submissions submissions,
            Sheets sheets,
            StoredRecipes recipes,
            Uploads uploads,
            UploadOpener opener,
            RememberedColumns remembered) {
        this.submissions = submissions;
        this.sheets = sheets;
        this.recipes = recipes;
        this.uploads = uploads;
        this.opener = opener;
        this.remembered = remembered;
    }

    public Preview preview(UUID submission, StoredSheet sheet) {
        return withSource(submission, sheet, source -> source.preview(sheet.layout()));
    }

    /**
     * Applies a corrected layout. A change of table, encoding, separator or header row has the columns matched anew.
     * One of a table's conventions alone leaves its rows as they are.
     *
     * @param discardEdits consent to lose the edits made to a table's rows, should they have to be read again
     */
    @Transactional
    public void correct(UUID id, long sheetId, Layout wanted, boolean discardEdits) {
        Submission submission = submissions.edit(id);
        StoredSheet sheet = sheets.uploaded(id, sheetId);
        Layout before = sheet.layout();
        boolean sameRows = before.table() != null
                && wanted.withConventions(before.conventions()).equals(before);
        if (!sameRows && sheet.edited() && !discardEdits) {
            throw new InvalidInput(
                    "This change reads the file again, which loses the edits made to its rows. Tick the box to go ahead.");
        }
        SheetRecipe corrected = withSource(id, sheet, source -> {
            Layout layout = sameFraming(before, wanted)
                    ? wanted
                    : matchedAnew(source, before, wanted, remembered.of(submission.organizationId));
            RecipeJson.faultsIn(layout).stream()
                    .filter(fault -> layout.table() == null)
                    .findFirst()
                    .ifPresent(fault -> {
                        throw new InvalidInput(fault);
                    });
            if (sameFraming(before, wanted)
                    && wanted.table() != null
                    && !wanted.columns().equals(before.columns())) {
                remembered.learn(submission.organizationId, source.preview(wanted), wanted);
            }
            return new SheetRecipe(sheet.name(), source.preview(layout).headings(), layout);
        });
        // The datum decides whether there is a question about it.
        boolean readAgain = !sameRows
                || !Objects.equals(
                        wanted.conventions().coordinateSystem(),
                        before.conventions().coordinateSystem());
        long namesakes = sheets.of(id).stream()
                .filter(it -> it.part() == null
                        && it.uploadId() != null
                        && it.id() < sheet.id()
                        && it.name().equals(sheet.name()))
                .count();
        recipes.change(
                id,
                recipes.settled(id).withSheet(corrected, namesakes),
                readAgain || recipes.outcome(id).isPresent(),
                false);
        sheets.setLayout(sheet.id(), corrected.layout(), !sameRows);
        if (!sameRows) {
            sheets.clear(sheet.id());
        }
    }

    /** With no table, a sheet that the headings do not show to be one is left for a proposal. */
    private static Layout matchedAnew(Source source, Layout before, Layout wanted, Map<String, String> remembered) {
        Integer headerRow =
                wanted.headerRow() == before.headerRow() && !Objects.equals(wanted.separator(), before.separator())
                        ? null
                        : wanted.headerRow();
        Layout detected =
                source.detect(new Hints(wanted.table(), remembered, wanted.encoding(), wanted.separator(), headerRow));
        boolean ofCrew = wanted.table() == null && (before.table() != null || !Proposer.isTable(source, detected));
        return ofCrew
                ? new Layout(
                        wanted.encoding(),
                        wanted.separator(),
                        detected.headerRow(),
                        null,
                        wanted.skipped(),
                        Map.of(),
                        Map.of(),
                        null,
                        Conventions.UNSETTLED)
                : detected.withSkipped(wanted.skipped());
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
