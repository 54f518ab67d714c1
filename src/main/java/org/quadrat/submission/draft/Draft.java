package org.quadrat.submission.draft;

import java.util.List;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;

/**
 * One dataset, wherever it came from.
 *
 * @param findings what reading the files turned up, such as an unreadable file or an unknown column
 */
public record Draft(List<DraftSheet> sheets, List<Finding> findings, List<DraftPicture> pictures) {
    public Draft(List<DraftSheet> sheets, List<Finding> findings) {
        this(sheets, findings, List.of());
    }

    public List<DraftSheet> sheetsOf(Table table) {
        return sheets.stream().filter(sheet -> sheet.table() == table).toList();
    }
}
