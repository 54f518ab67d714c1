package org.quadrat.submission.reading;

import java.nio.file.Path;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.input.OpenedSheets;

/** The one way from files to a draft. Whatever is wrong with the files becomes a finding, never an exception. */
public final class DatasetReader {
    private final FileLimits limits;

    public DatasetReader(FileLimits limits) {
        this.limits = limits;
    }

    /** Opens a folder, zip, workbook or text file. */
    public Dataset read(Path folderOrFile) {
        return read(folderOrFile, String.valueOf(folderOrFile.getFileName()), Hints.NONE);
    }

    /** Opens an upload, which findings call by its display name. */
    public Dataset read(Path folderOrFile, String displayName, Hints hints) {
        return new Dataset(displayName, OpenedSheets.open(folderOrFile, displayName, limits), hints, limits);
    }
}
