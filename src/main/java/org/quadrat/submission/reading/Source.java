package org.quadrat.submission.reading;

import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.Sheet;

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

    /** Reads only the first rows. To follow a change of encoding, header row or table, detect again with it as a hint. */
    public Layout detect(Hints hints) {
        return new TableRecognition(sheet, hints).layout();
    }

    public Preview preview(Layout layout) {
        return Preview.of(sheet.readAs(layout.encoding(), layout.separator()), layout.headerRow());
    }

    /** Goes through every row once. */
    public Reading read(Layout layout) {
        return new ColumnProfile(this, sheet, layout, limits).run();
    }
}
