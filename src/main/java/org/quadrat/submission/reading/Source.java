package org.quadrat.submission.reading;

import java.util.function.Predicate;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.Row;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;

/** One text file or worksheet of a {@link Dataset}, usable until that is closed. No method throws on bad content. */
public final class Source {
    private final Sheet sheet;
    private final FileLimits limits;

    Source(Sheet sheet, FileLimits limits) {
        this.sheet = sheet;
        this.limits = limits;
    }

    /** What findings call it. The same upload always gives the same names. */
    public String name() {
        return sheet.name();
    }

    /** The name without the folders and the workbook around it. */
    public String ownName() {
        return NonDataFiles.ownName(name());
    }

    /**
     * Which table it is, by the headings in its first rows. To follow a change of encoding, header row or table, detect
     * again with it as a hint.
     */
    public Layout detect(Hints hints) {
        return new TableRecognition(sheet, hints).layout();
    }

    public Format format() {
        return sheet.format();
    }

    public Preview preview(Layout layout) {
        return Preview.of(decoded(layout), layout.headerRow());
    }

    /** Hands over the first rows for as long as they are wanted, or up to a fault, which reading reports. */
    public void sample(Layout layout, Predicate<Row> wantsMore) {
        try (Rows rows = decoded(layout).rows()) {
            Row row = rows.next();
            while (row != null && wantsMore.test(row)) {
                row = rows.next();
            }
        } catch (UnreadableFile fault) {
            // The rows so far are still worth judging.
        }
    }

    /** Goes through every row once. */
    public Reading read(Layout layout) {
        return new ColumnProfile(this, sheet, layout, limits).run();
    }

    Sheet decoded(Layout layout) {
        return sheet.readAs(layout.encoding(), layout.separator());
    }
}
