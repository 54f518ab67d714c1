package org.quadrat.tabular.excel;

import java.util.concurrent.Callable;
import org.quadrat.tabular.Format;
import org.quadrat.tabular.Rows;
import org.quadrat.tabular.Sheet;
import org.quadrat.tabular.UnreadableFile;

/** A sheet of any kind of workbook. */
record Worksheet(String name, Format format, boolean hidden, Callable<Rows> passes) implements Sheet {
    /** Excel allows 31 characters and other programs more. */
    private static final int LONGEST_TITLE = 255;

    static String name(String workbook, String title) {
        return workbook + ", sheet " + title.substring(0, Math.min(title.length(), LONGEST_TITLE));
    }

    @Override
    public Rows rows() {
        try {
            return passes.call();
        } catch (Exception failure) {
            throw UnreadableFile.because(failure);
        }
    }
}
