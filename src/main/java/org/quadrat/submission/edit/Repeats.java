package org.quadrat.submission.edit;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredRow;
import org.quadrat.submission.store.StoredRows;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.tabular.value.Cells;
import org.quadrat.tabular.value.DecimalMark;

/** Merges rows that share a key into the first of them. */
@ApplicationScoped
class Repeats {
    private final StoredRows rows;
    private final RowValues values;
    private final Sheets sheets;

    Repeats(StoredRows rows, RowValues values, Sheets sheets) {
        this.rows = rows;
        this.values = values;
        this.sheets = sheets;
    }

    void merge(UUID submission, List<Finding> repeats, Fix fix, DraftEditor editor) {
        Map<Long, List<Long>> sets = new LinkedHashMap<>();
        for (Finding repeat : repeats) {
            sets.computeIfAbsent(requireNonNull(repeat.other()).rowId(), first -> new ArrayList<>(List.of(first)))
                    .add(repeat.place().rowId());
        }
        Map<Long, StoredRow> stored = rows.withIds(
                submission, sets.values().stream().flatMap(List::stream).toList());
        RowValues.Interpreted interpreted = values.of(submission, stored.values());
        Map<Long, Conventions> conventions =
                sheets.of(submission).stream().collect(Collectors.toMap(StoredSheet::id, StoredSheet::conventions));
        for (List<Long> ids : sets.values()) {
            List<StoredRow> set =
                    ids.stream().map(id -> requireNonNull(stored.get(id))).toList();
            switch (fix) {
                case DROP_COPIES -> dropCopies(set, editor);
                case KEEP_FIRST -> keep(set.get(0), set, editor);
                default ->
                    combine(
                            set,
                            fix,
                            interpreted,
                            requireNonNull(conventions.get(set.get(0).sheetId())),
                            editor);
            }
        }
    }

    private static void dropCopies(List<StoredRow> set, DraftEditor editor) {
        Set<List<String>> seen = new HashSet<>();
        set.stream()
                .filter(row -> !seen.add(row.cells().stream().map(Cells::trim).toList()))
                .forEach(editor::delete);
    }

    /** A set with an unreadable cover is left for later, since its sum and its largest are not known. */
    private static void combine(
            List<StoredRow> set, Fix fix, RowValues.Interpreted values, Conventions conventions, DraftEditor editor) {
        if (set.stream().anyMatch(row -> values.cover(row) == null)) {
            return;
        }
        // An absence is the smallest cover there is, so any presence outweighs it.
        StoredRow largest = Collections.max(set, Comparator.comparing(row -> requireNonNull(values.cover(row))));
        List<BigDecimal> amounts = set.stream()
                .map(row -> requireNonNull(values.cover(row)))
                .filter(cover -> cover.signum() > 0)
                .toList();
        if (fix == Fix.KEEP_LARGER || amounts.size() < 2) {
            keep(largest, set, editor);
            return;
        }
        StoredRow first = set.get(0);
        editor.replace(
                first,
                first.with(
                        "cover_percent",
                        written(amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add), conventions)));
        keep(first, set, editor);
    }

    private static void keep(StoredRow kept, List<StoredRow> set, DraftEditor editor) {
        set.stream().filter(row -> row.id() != kept.id()).forEach(editor::delete);
    }

    /** A sum of classes is no class, so among classes or proportions it says that it is a percent. */
    private static String written(BigDecimal percent, Conventions conventions) {
        String digits = percent.stripTrailingZeros().toPlainString();
        boolean plain = conventions.coverScale() == null && !conventions.units().containsKey("cover_percent");
        return (conventions.decimalMark() == DecimalMark.COMMA ? digits.replace('.', ',') : digits)
                + (plain ? "" : "%");
    }
}
