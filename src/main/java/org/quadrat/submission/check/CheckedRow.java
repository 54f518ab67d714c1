package org.quadrat.submission.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.picture.Picture;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.tabular.value.Cells;

/** A row with each cell's interpreted value beside the verbatim one. A missing or unusable value is null. */
public final class CheckedRow {
    private final DraftSheet sheet;
    private final DraftRow source;
    private final Findings findings;
    private final @Nullable Object[] values;
    private @Nullable Picture picture;

    CheckedRow(DraftSheet sheet, DraftRow source, Findings findings) {
        this.sheet = sheet;
        this.source = source;
        this.findings = findings;
        this.values = new Object[sheet.table().fields().size()];
    }

    public Table table() {
        return sheet.table();
    }

    DraftSheet sheet() {
        return sheet;
    }

    public Place place() {
        return new Place(table(), sheet.file(), source.number(), source.id());
    }

    public String written(String field) {
        return Cells.trim(source.cells().get(table().indexOf(field)));
    }

    /** In the catalog's order. Terms and names stand as text. */
    public List<@Nullable Object> values() {
        return Arrays.asList(values);
    }

    public @Nullable Object value(String field) {
        return values[table().indexOf(field)];
    }

    public @Nullable String text(String field) {
        return (String) value(field);
    }

    public @Nullable BigDecimal number(String field) {
        return (BigDecimal) value(field);
    }

    public @Nullable Boolean flag(String field) {
        return (Boolean) value(field);
    }

    public @Nullable LocalDate date(String field) {
        return (LocalDate) value(field);
    }

    public void set(String field, @Nullable Object value) {
        values[table().indexOf(field)] = value;
    }

    /** A photo's picture, once it has been found. */
    public @Nullable Picture picture() {
        return picture;
    }

    void attach(Picture found) {
        picture = found;
    }

    public Finding finding(Problem problem, String field, String message) {
        return Finding.of(problem, place(), message).inCell(field, written(field));
    }

    public void report(Problem problem, String field, String message) {
        report(finding(problem, field, message));
    }

    public void report(Finding finding) {
        findings.add(finding);
    }
}
