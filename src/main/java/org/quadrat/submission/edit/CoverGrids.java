package org.quadrat.submission.edit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.publish.ProjectRows;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredRow;
import org.quadrat.submission.store.StoredRows;
import org.quadrat.tabular.value.Cells;

/** One visit's vegetation cover, edited as a whole. */
@ApplicationScoped
public class CoverGrids {
    private static final Table COVER = Table.VEGETATION_COVER;

    private final StoredRows rows;
    private final RowValues values;
    private final DraftChanges changes;
    private final Sheets sheets;
    private final Database database;
    private final UploadLimits limits;

    CoverGrids(
            StoredRows rows,
            RowValues values,
            DraftChanges changes,
            Sheets sheets,
            Database database,
            UploadLimits limits) {
        this.rows = rows;
        this.values = values;
        this.changes = changes;
        this.sheets = sheets;
        this.database = database;
        this.limits = limits;
    }

    public List<GridLine> lines(UUID submission, String visit) {
        List<StoredRow> stored = rowsOf(submission, visit);
        RowValues.Interpreted interpreted = values.of(submission, stored);
        return stored.stream()
                .map(row -> GridLine.of(
                        row,
                        interpreted.errorsIn(row.id()).stream()
                                .map(Finding::message)
                                .toList()))
                .toList();
    }

    /**
     * Saves the lines that their editor changed, and deletes those that were emptied. Other people's changes to other
     * lines stand. Returns each line as it now is.
     */
    @Transactional
    public List<GridLine> save(UUID submission, String visit, List<GridLine> lines) {
        lines.forEach(line -> line.values().values().forEach(limits::requireCell));
        List<Long> ids = changes.make(submission, "Edited the cover of " + visit, editor -> {
            Map<Long, StoredRow> stored =
                    rowsOf(submission, visit).stream().collect(Collectors.toMap(StoredRow::id, row -> row));
            return lines.stream()
                    .map(line -> save(submission, visit, line, stored.get(line.rowId()), editor))
                    .toList();
        });
        Map<Long, GridLine> saved =
                lines(submission, visit).stream().collect(Collectors.toMap(GridLine::rowId, line -> line));
        return ids.stream()
                .map(id -> saved.getOrDefault(id, GridLine.blank("")))
                .toList();
    }

    /** Adds a line with no cover for each name of another visit, in this draft or published. Returns how many. */
    public int copyNames(UUID submission, String visit, String source) {
        return changes.edit(submission, "Copied the names of " + source + " to " + visit, editor -> {
            List<List<String>> copied =
                    rowsOf(submission, source).stream().map(StoredRow::cells).toList();
            Set<List<String>> present = rowsOf(submission, visit).stream()
                    .map(row -> identity(row.cells()))
                    .collect(Collectors.toCollection(HashSet::new));
            for (List<String> cells : copied.isEmpty() ? publishedRows(source) : copied) {
                if (present.add(identity(cells))) {
                    editor.add(
                            sheets.typed(submission, COVER),
                            COVER.cellsWith(cells, Map.of("site_visit_code", visit, "cover_percent", "")));
                }
            }
        });
    }

    /** Deletes the lines that have no cover: what is left of a copied list once the plants found are filled in. */
    public int dropUnfilled(UUID submission, String visit) {
        return changes.edit(
                submission,
                "Removed the lines of " + visit + " with no cover",
                editor -> rowsOf(submission, visit).stream()
                        .filter(row -> Cells.isBlank(row.cell("cover_percent")))
                        .forEach(editor::delete));
    }

    /** The published visits to a site, the latest first: the likeliest lists to copy. */
    public List<String> publishedVisits(String site) {
        return database.call(handle -> handle.select(
                        "SELECT site_visit_code FROM site_visit WHERE site_code = ? ORDER BY observe_date DESC", site)
                .mapTo(String.class)
                .list());
    }

    private long save(UUID submission, String visit, GridLine line, @Nullable StoredRow row, DraftEditor editor) {
        if (line.fingerprint().equals(line.seen())) {
            return line.rowId();
        }
        if (row == null) {
            List<String> empty =
                    COVER.cellsWith(Collections.nCopies(COVER.fields().size(), ""), Map.of("site_visit_code", visit));
            return line.isBlank()
                    ? 0
                    : editor.add(sheets.typed(submission, COVER), COVER.cellsWith(empty, line.values()));
        }
        GridLine latest = GridLine.of(row, List.of());
        if (!latest.seen().equals(line.seen())) {
            throw new Conflict(
                    "Somebody else has changed the line for “%s”, whose cover is now “%s”. Reload the page to see their changes."
                            .formatted(latest.name(), latest.cover()));
        }
        if (line.isBlank()) {
            editor.delete(row);
            return 0;
        }
        // A proposal was made for the name as it stood.
        List<String> cells = line.name().equals(latest.name()) ? row.cells() : row.with("name_adjudicated", "");
        editor.replace(row, COVER.cellsWith(cells, line.values()));
        return row.id();
    }

    private List<StoredRow> rowsOf(UUID submission, String visit) {
        return rows.holding(submission, COVER, "site_visit_code", visit);
    }

    private List<List<String>> publishedRows(String visit) {
        return database.call(handle -> handle.createQuery(
                        ProjectRows.selectWhere(COVER, "site_visit_code = :visit") + " ORDER BY ordinal")
                .bind("visit", visit)
                .map((row, context) -> List.of((String[]) row.getArray("cells").getArray()))
                .list());
    }

    private static List<String> identity(List<String> cells) {
        return Stream.of("name_original", "dead_status", "cover_type")
                .map(field -> cells.get(COVER.indexOf(field)))
                .toList();
    }
}
