package org.quadrat.submission.publish;

import java.util.List;
import org.quadrat.submission.check.Report;

/**
 * The outcome of publishing. Nothing was stored unless the report is publishable.
 *
 * @param changes what became of each revised project's rows, for the tables that differ
 */
public record Publication(Report report, List<TableChanges> changes) {}
