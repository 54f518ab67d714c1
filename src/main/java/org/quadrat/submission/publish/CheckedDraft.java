package org.quadrat.submission.publish;

import org.quadrat.submission.check.Intent;
import org.quadrat.submission.check.Premises;
import org.quadrat.submission.check.Report;

/** A draft that was checked without the publishing lock, with its rows ready to be written. */
public final class CheckedDraft implements AutoCloseable {

    final Intent intent;
    final Report report;
    final Staging staging;
    final Premises premises;

    CheckedDraft(Intent intent, Report report, Staging staging, Premises premises) {
        this.intent = intent;
        this.report = report;
        this.staging = staging;
        this.premises = premises;
    }

    @Override
    public void close() {
        staging.close();
    }
}
