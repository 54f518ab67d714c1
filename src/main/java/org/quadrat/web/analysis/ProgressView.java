package org.quadrat.web.analysis;

import java.time.Duration;
import org.quadrat.analysis.run.Analysis;
import org.quadrat.analysis.run.Run;
import org.quadrat.ecology.Computation;

/** A run that has not ended, as the holder of one ticket sees it. */
public record ProgressView(Analysis analysis, String ticket, Computation.Progress step, Duration elapsed) {
    ProgressView(Analysis analysis, Run run, String ticket) {
        this(analysis, ticket, run.progress(), run.elapsed());
    }

    public String address() {
        return Addresses.of(analysis, "/progress", "ticket", ticket);
    }

    public String cancelAddress() {
        return analysis.selection().link("/analysis/cancel");
    }
}
