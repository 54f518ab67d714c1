package org.quadrat.submission.recheck;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.reading.Hints;
import org.quadrat.submission.reading.Reading;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.submission.upload.OpenedUpload;
import org.quadrat.submission.upload.Upload;
import org.quadrat.text.Digests;

/** A stored upload as today's reader takes it, beside the rows that were stored from it. */
record FileReadAgain(Upload upload, OpenedUpload today, List<StoredSheet> sheets, Database database) {
    /** Each row as it stands, and as it was read if it has been edited since. Rows that were added by hand have no such form. */
    private static final String STORED_ROWS = """
            SELECT row_id AS id, draft_row.number, cells, first.row_id_edited IS NOT NULL AS edited, first.before
            FROM quadrat.draft_row LEFT JOIN (
                SELECT DISTINCT ON (row_id) row_id AS row_id_edited, before FROM quadrat.draft_change_row
                WHERE sheet_id = :sheet ORDER BY row_id, change_id
            ) AS first ON row_id_edited = row_id
            WHERE sheet_id = :sheet AND (first.row_id_edited IS NULL OR first.before IS NOT NULL)
            """;

    private record Versions(DraftRow asRead, DraftRow current) {}

    /**
     * The sites of the stored rows that today's reader gives, by their key, with something else in these fields. Where one
     * field is compared, a cell that the contributor has edited since is taken to be mended.
     */
    Set<String> sitesWhereItDiffers(
            KeptDataset dataset, Table table, Function<DraftRow, Object> key, List<String> fields) {
        Set<String> sites = new HashSet<>();
        for (StoredSheet sheet : sheets) {
            DraftSheet fresh = sheet.table() == table ? readToday(sheet) : null;
            if (fresh == null) {
                continue;
            }
            int[] compared = fields.stream()
                    .filter(field -> !sheet.layout().fixedValues().containsKey(field))
                    .mapToInt(table::indexOf)
                    .toArray();
            // Fingerprints, since a sheet may have millions of rows.
            LongStream.Builder seen = LongStream.builder();
            fresh.forEachRow(row -> seen.add(fingerprint(key.apply(row)))
                    .add(fingerprint(List.of(key.apply(row), cells(row, compared)))));
            long[] given = seen.build().toArray();
            Arrays.sort(given);

            forEachStored(sheet, table, row -> {
                Object own = key.apply(row.asRead());
                List<String> asRead = cells(row.asRead(), compared);
                boolean differs = Arrays.binarySearch(given, fingerprint(own)) >= 0
                        && Arrays.binarySearch(given, fingerprint(List.of(own, asRead))) < 0;
                if (differs && (compared.length > 1 || asRead.equals(cells(row.current(), compared)))) {
                    dataset.siteOf(table, row.current().cells()).ifPresent(sites::add);
                }
            });
        }
        return sites;
    }

    /** A key made of these fields. */
    static Function<DraftRow, Object> by(Table table, String... fields) {
        int[] columns = Stream.of(fields).mapToInt(table::indexOf).toArray();
        return row -> cells(row, columns);
    }

    /** A translation's columns may have moved since its layout was stored, but they always have our headings. */
    private @Nullable DraftSheet readToday(StoredSheet sheet) {
        return today.findSource(sheet.name())
                .map(source -> source.read(upload.foreignFormat() == null ? sheet.layout() : source.detect(Hints.NONE)))
                .map(Reading::sheet)
                .filter(fresh -> fresh.table() == sheet.table())
                .orElse(null);
    }

    private void forEachStored(StoredSheet sheet, Table table, Consumer<Versions> action) {
        database.run(handle -> handle.createQuery(STORED_ROWS)
                .bind("sheet", sheet.id())
                .setFetchSize(Database.STREAMING_FETCH_SIZE)
                .map((stored, context) -> {
                    DraftRow current = DraftRow.from(stored, table);
                    if (!stored.getBoolean("edited")) {
                        return new Versions(current, current);
                    }
                    return new Versions(
                            new DraftRow(current.number(), List.of((String[])
                                    stored.getArray("before").getArray())),
                            current);
                })
                .forEach(action));
    }

    /** Numbers by their value, since 5.0 and 5 are one cover. */
    private static List<String> cells(DraftRow row, int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(column -> column < row.cells().size() ? row.cells().get(column) : "")
                .map(cell -> cell.indexOf('.') < 0
                        ? cell
                        : Parameters.number(cell)
                                .map(number -> number.stripTrailingZeros().toPlainString())
                                .orElse(cell))
                .toList();
    }

    private static long fingerprint(Object value) {
        return Digests.first64Bits(value.toString());
    }
}
