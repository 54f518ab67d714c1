package org.quadrat.submission.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.quadrat.catalog.Counts;
import org.quadrat.catalog.Table;
import org.quadrat.database.CopyIn;
import org.quadrat.database.Database;
import org.quadrat.database.RowSpool;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.joining.JoinedSheet;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.Reading;
import org.quadrat.text.Digests;

/** Puts freshly read rows in place of a draft's stored ones. Rows that read as before stay, and edits are carried over. */
@ApplicationScoped
public class SheetLoading {
    private final Database database;
    private final Sheets sheets;

    SheetLoading(Database database, Sheets sheets) {
        this.database = database;
        this.sheets = sheets;
    }

    /** @param answered the ids of the questions, which are also the fields that answers fill */
    public Run start(UUID submission, Set<String> answered) {
        return new Run(submission, answered);
    }

    /** One reading of all uploads. The caller holds the submission's lock. */
    public final class Run {
        private final UUID submission;
        private final Set<String> answered;
        private final List<StoredSheet> old;
        private final Set<Long> kept = new HashSet<>();
        private final List<Finding> lost = new ArrayList<>();

        private Run(UUID submission, Set<String> answered) {
            this.submission = submission;
            this.answered = answered;
            this.old = sheets.of(submission);
        }

        /** Stores a sheet of an upload and the parts that it gives to tables, and returns its id. */
        public long load(long upload, Layout layout, Reading reading, List<Finding> findings, List<JoinedSheet> parts) {
            String name = reading.source().name();
            List<StoredSheet> before = old.stream()
                    .filter(sheet -> Objects.equals(sheet.uploadId(), upload)
                            && sheet.name().equals(name))
                    .toList();
            Optional<StoredSheet> main =
                    before.stream().filter(sheet -> sheet.part() == null).findFirst();
            long id = main.map(StoredSheet::id).orElseGet(() -> sheets.add(submission, upload, name, layout));
            kept.add(id);
            for (JoinedSheet part : parts) {
                Optional<StoredSheet> earlier = before.stream()
                        .filter(sheet -> sheet.table() == part.table())
                        .findFirst();
                long partId = earlier.filter(sheet -> sheet.part() != null)
                        .map(StoredSheet::id)
                        .orElseGet(() -> sheets.add(submission, upload, name, layout));
                sheets.setPart(partId, layout, part.part());
                fill(partId, earlier, part);
                kept.add(partId);
            }
            DraftSheet rows = reading.sheet();
            if (rows == null) {
                main.filter(sheet -> parts.stream().noneMatch(part -> part.table() == sheet.table()))
                        .ifPresent(this::noteLost);
                sheets.clear(id);
            } else {
                fill(id, main.filter(sheet -> sheet.table() == rows.table()), rows);
            }
            sheets.setLayout(id, layout, false);
            sheets.setFindings(id, findings);
            return id;
        }

        /** Removes the upload's sheets and parts that this reading did not give. */
        public void dropOthers(long upload) {
            old.stream()
                    .filter(sheet -> Objects.equals(sheet.uploadId(), upload) && !kept.contains(sheet.id()))
                    .forEach(sheet -> {
                        noteLost(sheet);
                        database.run(handle ->
                                handle.execute("DELETE FROM quadrat.draft_sheet WHERE sheet_id = ?", sheet.id()));
                    });
        }

        public List<Finding> lostEdits() {
            return lost;
        }

        private void fill(long id, Optional<StoredSheet> earlier, DraftSheet rows) {
            database.run(handle -> {
                try (RowSpool spool = new RowSpool()) {
                    MessageDigest digest = Digests.sha256();
                    rows.forEachRow(row -> {
                        spool.add(List.of(id, row.number(), row.cells()));
                        earlier.ifPresent(any -> RowEditsOfSheet.digest(digest, row));
                    });
                    RowEditsOfSheet edits = new RowEditsOfSheet(
                            handle, rows.table(), earlier.map(StoredSheet::id).orElse(id));
                    if (earlier.filter(sheet -> sheet.id() == id).isPresent()
                            && MessageDigest.isEqual(digest.digest(), edits.digestAsRead())) {
                        return;
                    }
                    List<RowEditsOfSheet.Edit> made = earlier.isPresent() ? edits.standing() : List.of();
                    sheets.clear(id);
                    CopyIn.insert(handle, "quadrat.draft_row", "sheet_id, number, cells", spool);
                    noteLost(rows.table(), rows.file(), edits.makeAgain(made, id, answered));
                }
            });
        }

        private void noteLost(StoredSheet sheet) {
            Table table = sheet.table();
            if (sheet.edited() && table != null) {
                noteLost(
                        table,
                        sheet.name(),
                        database.call(handle -> new RowEditsOfSheet(handle, table, sheet.id()).standing()));
            }
        }

        private void noteLost(Table table, String file, List<RowEditsOfSheet.Edit> edits) {
            if (!edits.isEmpty()) {
                lost.add(Finding.of(
                        Problem.EDITS_LOST,
                        new Place(table, file, edits.get(0).number()),
                        "The file is now read otherwise, so the edits to %s of %s are undone. Make them again if they are still needed."
                                .formatted(
                                        Counts.of(edits.size(), "row"),
                                        table.label().toLowerCase(Locale.ROOT))));
            }
        }
    }
}
