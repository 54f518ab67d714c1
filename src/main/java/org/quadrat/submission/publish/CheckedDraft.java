package org.quadrat.submission.publish;

import org.quadrat.submission.check.Intent;
import org.quadrat.submission.check.Premises;
import org.quadrat.submission.check.Report;

/** A draft that was checked without the publishing lock, with its rows ready to be written. */
record CheckedDraft(Intent intent, Report report, Staging staging, Premises premises) implements AutoCloseable {

    @Override
    public void close() {
        staging.close();
    }
}
