package org.quadrat.submission.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.tabular.Dialect;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;

/** The one pass over a sheet that comes before validation. After it, the rows can be read without a fault. */
final class ColumnProfile {
    private final Source source;
    private final Sheet sheet;
    private final Layout layout;
    private final FileLimits limits;
    private long rows;

    ColumnProfile(Source source, Sheet detected, Layout layout, FileLimits limits) {
        this.source = source;
        this.sheet = detected.readAs(layout.encoding(), layout.separator());
        this.layout = layout;
        this.limits = limits;
    }

    Reading run() {
        if (layout.skipped()) {
            return stop(Problem.FILE_SKIPPED, "This is not taken for a table of plot data, and is left out.");
        }
        try {
            Table table = layout.table();
            return table == null ? unrecognised() : read(table);
        } catch (UnreadableFile refusal) {
            return new Reading(source, layout, null, 0, List.of(finding(layout.table(), sheet.name(), refusal)));
        }
    }

    static Finding finding(@Nullable Table table, String file, UnreadableFile refusal) {
        Problem problem = switch (refusal.kind()) {
            case NOT_A_TABLE, UNREADABLE -> Problem.UNREADABLE_FILE;
            case EMPTY -> Problem.NO_ROWS;
            case PAST_LIMIT -> Problem.LIMIT_EXCEEDED;
        };
        return Finding.of(problem, new Place(table, file, refusal.row()), refusal.reason());
    }

    /** A fault in the file is the likelier cause of headings that fit nothing, so it is looked for first. */
    private Reading unrecognised() {
        FileSheet.forEachRowUnder(sheet, 0, row -> rows++);
        if (rows > 0) {
            return stop(
                    Problem.UNKNOWN_TABLE,
                    "The headings do not single out one table. Use the headings of a template, or say which table this is.");
        }
        return sheet.format() == Format.TEXT
                ? stop(Problem.NO_ROWS, "The file is empty.")
                : new Reading(source, layout.withSkipped(true), null, 0, List.of());
    }

    private Reading read(Table table) {
        RowMapping mapping = new RowMapping(table, layout);
        if (mapping.isCrossed() && requireNonNull(layout.crossTable()).zero() == null) {
            FileSheet.forEachRowUnder(sheet, 0, row -> rows++);
            return stop(
                    Problem.CROSS_TABLE,
                    "This looks like a cross table of visits and species. Confirm its layout and say whether 0 means"
                            + " a trace, an absence or no record; or write one row for each visit and species.");
        }
        Preview preview = Preview.of(sheet, layout.headerRow());
        ColumnCheck columns = new ColumnCheck(table, layout, preview, sheet.name());
        ConventionClues clues = new ConventionClues(table);
        Consumer<DraftRow> count = row -> {
            limits.checkRow(++rows + 1);
            clues.note(row);
        };
        List<String> unseen = FileSheet.forEachRowUnder(sheet, layout.headerRow(), row -> {
            columns.note(row);
            mapping.map(row, preview.headings(), count);
        });
        if (preview.body().isEmpty()) {
            return stop(Problem.NO_ROWS, "The file has a header but no rows under it.");
        }
        List<Finding> findings = new ArrayList<>(columns.findings(mapping));
        unseen.forEach(warning -> findings.add(finding(Problem.HIDDEN_CELLS, warning)));
        Dialect dialect = sheet.dialect();
        if (dialect != null && dialect.encodingAssumed()) {
            findings.add(finding(
                    Problem.ENCODING_ASSUMED,
                    "The file is not UTF-8 and was read as %s. Check letters such as ë and ×. Text in another code page, such as Cyrillic, Greek, Central European or Japanese, is garbled: choose its encoding, or save the file as UTF-8."
                            .formatted(dialect.encoding().replace("x-MacRoman", "Mac Roman"))));
        }
        Conventions settled = clues.settle(layout.conventions(), dialect);
        DraftSheet result = new FileSheet(sheet, table, layout.headerRow(), mapping, settled);
        return new Reading(source, layout.withConventions(settled), result, rows, findings);
    }

    private Reading stop(Problem problem, String message) {
        return new Reading(source, layout, null, 0, List.of(finding(problem, message)));
    }

    private Finding finding(Problem problem, String message) {
        return Finding.of(problem, new Place(layout.table(), sheet.name(), null), message);
    }
}
