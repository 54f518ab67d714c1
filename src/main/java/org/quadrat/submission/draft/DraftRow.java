package org.quadrat.submission.draft;

import java.util.List;

/**
 * One row of verbatim cells.
 *
 * @param number the row number that a spreadsheet shows
 * @param cells one for each of the table's fields, in the catalog's order; empty where nothing was given
 */
public record DraftRow(int number, List<String> cells) {}
