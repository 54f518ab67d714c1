package org.quadrat.submission.publish;

import org.quadrat.submission.check.ArchiveReads;
import org.quadrat.submission.check.DraftPurpose;
import org.quadrat.submission.check.Report;

/** A draft that was checked without the publishing lock, with its rows ready to be written. */
record CheckedDraft(DraftPurpose purpose, Report report, Staging staging, ArchiveReads archiveReads)
        implements AutoCloseable {

    @Override
    public void close() {
        staging.close();
    }
}
