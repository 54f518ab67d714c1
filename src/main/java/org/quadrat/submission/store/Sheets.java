package org.quadrat.submission.store;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.database.CopyIn;
import org.quadrat.database.Database;
import org.quadrat.database.RowSpool;
import org.quadrat.database.StoredJson;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.draft.QueriedSheet;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Layout;

/** The sheets of stored drafts. Callers hold the submission's lock when they write. */
@ApplicationScoped
public class Sheets {
    private final Database database;

    Sheets(Database database) {
        this.database = database;
    }

    public List<StoredSheet> of(UUID submission) {
        return database.call(handle -> handle.select("""
                SELECT *, EXISTS (
                    SELECT FROM quadrat.draft_change_row JOIN quadrat.draft_change USING (change_id)
                    WHERE sheet_id = sheet.sheet_id AND NOT undone) AS edited
                FROM quadrat.draft_sheet AS sheet WHERE submission_id = ? ORDER BY sheet_id
                """, submission)
                .map((row, context) -> new StoredSheet(
                        row.getLong("sheet_id"),
                        row.getObject("upload_id", Long.class),
                        row.getString("name"),
                        StoredJson.read(row.getString("layout"), new TypeReference<Layout>() {}),
                        StoredJson.read(row.getString("findings"), new TypeReference<List<Finding>>() {}),
                        row.getBoolean("to_be_read"),
                        row.getBoolean("edited")))
                .list());
    }

    public StoredSheet find(UUID submission, long sheetId) {
        return of(submission).stream()
                .filter(sheet -> sheet.id() == sheetId)
                .findFirst()
                .orElseThrow(() -> new NoSuchRecord("sheet"));
    }

    public long add(UUID submission, @Nullable Long uploadId, String name, Layout layout) {
        return database.call(
                handle -> handle.select("""
                INSERT INTO quadrat.draft_sheet (submission_id, upload_id, name, table_name, layout) VALUES (?, ?::bigint, ?, ?, ?)
                RETURNING sheet_id
                """, submission, uploadId, name, tableName(layout), StoredJson.write(layout))
                        .mapTo(Long.class)
                        .one());
    }

    /** The sheet that takes a table's typed rows. It is made when first needed. */
    public long typed(UUID submission, Table table) {
        return of(submission).stream()
                .filter(sheet -> sheet.uploadId() == null && sheet.table() == table)
                .map(StoredSheet::id)
                .findFirst()
                .orElseGet(() -> add(
                        submission,
                        null,
                        table.label(),
                        new Layout(null, null, 0, table, false, Map.of(), Map.of(), null, Conventions.UNSETTLED)));
    }

    public void setLayout(long sheetId, Layout layout, boolean toBeRead) {
        database.run(handle -> handle.execute(
                "UPDATE quadrat.draft_sheet SET layout = ?, table_name = ?, to_be_read = ? WHERE sheet_id = ?",
                StoredJson.write(layout),
                tableName(layout),
                toBeRead,
                sheetId));
    }

    /** Puts freshly read rows in place of the sheet's own, and forgets the edits made to those. */
    public void load(long sheetId, Layout layout, @Nullable DraftSheet source, List<Finding> findings) {
        setLayout(sheetId, layout, false);
        try (RowSpool rows = new RowSpool()) {
            if (source != null) {
                source.forEachRow(row -> rows.add(List.of(sheetId, row.number(), row.cells())));
            }
            database.run(handle -> {
                handle.execute(
                        "UPDATE quadrat.draft_sheet SET findings = ? WHERE sheet_id = ?",
                        StoredJson.write(findings),
                        sheetId);
                handle.execute("DELETE FROM quadrat.draft_change_row WHERE sheet_id = ?", sheetId);
                handle.execute("DELETE FROM quadrat.draft_row WHERE sheet_id = ?", sheetId);
                CopyIn.insert(handle, "quadrat.draft_row", "sheet_id, number, cells", rows);
            });
        }
    }

    /** The sheet as the validator reads it. Empty if it gives no table any rows. */
    public Optional<DraftSheet> asDraft(StoredSheet sheet) {
        Set<String> lacking = sheet.standingFindings().stream()
                .filter(it -> it.problem() == Problem.MISSING_COLUMN)
                .map(it -> String.valueOf(it.column()))
                .collect(Collectors.toSet());
        return Optional.ofNullable(sheet.table())
                .map(table -> new QueriedSheet(
                        table,
                        sheet.name(),
                        sheet.conventions(),
                        lacking,
                        database,
                        handle -> handle.select(
                                "SELECT row_id AS id, number, cells FROM quadrat.draft_row WHERE sheet_id = ? ORDER BY row_id",
                                sheet.id())));
    }

    private static @Nullable String tableName(Layout layout) {
        Table table = layout.table();
        return table == null || layout.skipped() ? null : table.tableName();
    }
}
