package org.quadrat.submission.edit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;
import org.quadrat.submission.store.Submissions;

/** Makes, lists and undoes the changes to a draft. */
@ApplicationScoped
public class DraftChanges {
    public record Change(long id, Instant madeAt, String accountName, String description, int rows) {}

    private static final int LISTED = 10;
    private static final int LONGEST_DESCRIPTION = 300;

    private final Submissions submissions;
    private final Database database;
    private final CurrentViewer current;

    DraftChanges(Submissions submissions, Database database, CurrentViewer current) {
        this.submissions = submissions;
        this.database = database;
        this.current = current;
    }

    /** Does the work with the draft locked, so that the rows which it reads are the latest. */
    @Transactional
    public <T> T make(UUID submission, String description, Function<DraftEditor, T> work) {
        submissions.edit(submission);
        Viewer viewer = current.get();
        return database.call(handle -> {
            long change = handle.select(
                            """
                    INSERT INTO quadrat.draft_change (submission_id, account_id, account_name, description) VALUES (?, ?, ?, ?) RETURNING change_id
                    """,
                            submission,
                            viewer.accountId(),
                            viewer.name(),
                            StringUtils.abbreviate(description, LONGEST_DESCRIPTION))
                    .mapTo(Long.class)
                    .one();
            return work.apply(new DraftEditor(handle, change));
        });
    }

    /** Returns the number of edits made. */
    public int edit(UUID submission, String description, Consumer<DraftEditor> work) {
        return make(submission, description, editor -> {
            work.accept(editor);
            return editor.edits();
        });
    }

    /** The last few that stand, the latest first. */
    public List<Change> recent(UUID submission) {
        return database.call(handle ->
                handle.select("""
                SELECT change_id AS id, made_at, account_name, description, count(*) AS rows
                FROM quadrat.draft_change JOIN quadrat.draft_change_row USING (change_id)
                WHERE submission_id = ? AND NOT undone GROUP BY change_id ORDER BY change_id DESC LIMIT ?
                """, submission, LISTED).mapTo(Change.class).list());
    }

    /** Returns the change's description. Any change can be undone as long as its rows are as it left them. */
    @Transactional
    public String undo(UUID submission, long change) {
        submissions.edit(submission);
        return database.call(handle -> {
            String description = handle.select(
                            "UPDATE quadrat.draft_change SET undone = true WHERE submission_id = ? AND change_id = ? AND NOT undone RETURNING description",
                            submission,
                            change)
                    .mapTo(String.class)
                    .findOne()
                    .orElseThrow(() -> new Conflict("That change has already been undone."));
            boolean overwritten =
                    handle.select("""
                    SELECT EXISTS (SELECT FROM quadrat.draft_change_row LEFT JOIN quadrat.draft_row USING (row_id)
                                   WHERE change_id = ? AND cells IS DISTINCT FROM after)
                    """, change).mapTo(Boolean.class).one();
            if (overwritten) {
                throw new Conflict("A later change touched the same rows. Undo that one first.");
            }
            handle.execute(
                    "DELETE FROM quadrat.draft_row WHERE row_id IN (SELECT row_id FROM quadrat.draft_change_row WHERE change_id = ?)",
                    change);
            handle.execute("""
                    INSERT INTO quadrat.draft_row (row_id, sheet_id, number, cells)
                    SELECT row_id, sheet_id, number, before FROM quadrat.draft_change_row WHERE change_id = ? AND before IS NOT NULL
                    """, change);
            return description;
        });
    }
}
