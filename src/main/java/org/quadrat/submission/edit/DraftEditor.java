package org.quadrat.submission.edit;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quadrat.submission.store.StoredRow;

/** Edits rows as part of one change, noting what each held before. */
public final class DraftEditor {
    /** A row that one change edits twice keeps its first "before". */
    private static final String NOTE = """
            INSERT INTO quadrat.draft_change_row SELECT :change, row_id, sheet_id, number, :before::text[], :after::text[] FROM edited
            ON CONFLICT (change_id, row_id) DO UPDATE SET after = excluded.after
            RETURNING row_id""";

    private final Handle handle;
    private final long change;
    private int edits;

    DraftEditor(Handle handle, long change) {
        this.handle = handle;
        this.change = change;
    }

    /** Returns the new row's id. */
    public long add(long sheetId, List<String> cells) {
        return edit("""
                INSERT INTO quadrat.draft_row (sheet_id, number, cells)
                SELECT :id, coalesce(max(number), 0) + 1, :after::text[] FROM quadrat.draft_row WHERE sheet_id = :id""", sheetId, null, cells);
    }

    public void replace(StoredRow row, List<String> cells) {
        if (!cells.equals(row.cells())) {
            edit(
                    "UPDATE quadrat.draft_row SET cells = :after::text[] WHERE row_id = :id",
                    row.id(),
                    row.cells(),
                    cells);
        }
    }

    public void delete(StoredRow row) {
        edit("DELETE FROM quadrat.draft_row WHERE row_id = :id", row.id(), row.cells(), null);
    }

    int edits() {
        return edits;
    }

    private long edit(String statement, long id, @Nullable List<String> before, @Nullable List<String> after) {
        edits++;
        return handle.createQuery("WITH edited AS (" + statement + " RETURNING *) " + NOTE)
                .bind("change", change)
                .bind("id", id)
                .bindByType("before", array(before), String[].class)
                .bindByType("after", array(after), String[].class)
                .mapTo(Long.class)
                .one();
    }

    private static String @Nullable [] array(@Nullable List<String> cells) {
        return cells == null ? null : cells.toArray(String[]::new);
    }
}
