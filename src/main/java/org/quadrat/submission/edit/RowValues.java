package org.quadrat.submission.edit;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadrat.submission.check.CheckedRow;
import org.quadrat.submission.check.Validator;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.draft.ListedSheet;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredRow;
import org.quadrat.submission.store.StoredSheet;

/** What a few stored rows mean, by their sheets' conventions, without checking the whole draft. */
@ApplicationScoped
public class RowValues {
    /** @param values by row id */
    public record Interpreted(Map<Long, CheckedRow> values, List<Finding> findings) {
        public @Nullable BigDecimal cover(StoredRow row) {
            return requireNonNull(values.get(row.id())).number("cover_percent");
        }

        public List<Finding> errorsIn(long rowId) {
            return findings.stream()
                    .filter(finding -> finding.isError() && finding.place().rowId() == rowId)
                    .toList();
        }
    }

    private final Sheets sheets;
    private final Validator validator;

    RowValues(Sheets sheets, Validator validator) {
        this.sheets = sheets;
        this.validator = validator;
    }

    public Interpreted of(UUID submission, Collection<StoredRow> rows) {
        Map<Long, List<DraftRow>> bySheet = rows.stream()
                .collect(Collectors.groupingBy(
                        StoredRow::sheetId, Collectors.mapping(StoredRow::row, Collectors.toList())));
        Map<Long, CheckedRow> values = new HashMap<>();
        Findings findings = new Findings();
        for (StoredSheet sheet : sheets.of(submission)) {
            List<DraftRow> listed = bySheet.get(sheet.id());
            if (listed != null) {
                validator.interpret(
                        new ListedSheet(requireNonNull(sheet.table()), sheet.name(), sheet.conventions(), listed),
                        findings,
                        row -> values.put(row.place().rowId(), row));
            }
        }
        return new Interpreted(values, findings.list());
    }
}
