package org.quadrat.submission.check;

import com.carrotsearch.hppc.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Problem;

/** Layers have a top above their bottom, a class gives its percent, and a record's own value has its record. */
final class RecordedRows implements Rule {
    private final Function<String, Optional<CoverScale>> findScale;
    private final Map<String, Optional<CoverScale>> scales = new HashMap<>();
    /** Each visit's record numbers, which are sorted once all are known. */
    private final Map<String, IntArrayList> numbers = new HashMap<>();

    RecordedRows(Function<String, Optional<CoverScale>> findScale) {
        this.findScale = findScale;
    }

    @Override
    public void check(CheckedRow row) {
        switch (row.table()) {
            case PROJECT_LAYER -> checkHeights(row);
            case RECORDED_COVER -> {
                fillInPercent(row);
                remember(row);
            }
            case POINT_HIT -> remember(row);
            case RECORD_VALUE -> requireRecord(row);
            default -> {}
        }
    }

    @Override
    public void finish(Table table) {
        if (table == Table.POINT_HIT) {
            numbers.values().forEach(list -> Arrays.sort(list.buffer, 0, list.size()));
        }
    }

    private static void checkHeights(CheckedRow row) {
        BigDecimal low = row.number("height_low_cm");
        BigDecimal high = row.number("height_high_cm");
        if (low != null && high != null && high.compareTo(low) < 0) {
            row.report(
                    Problem.HEIGHTS_REVERSED, "height_high_cm", "The upper height is below the lower one. Swap them.");
        }
    }

    private void fillInPercent(CheckedRow row) {
        String written = row.text("cover_class");
        String scale = row.text("cover_scale");
        if (row.written("cover_percent").isEmpty() && written != null && scale != null) {
            scales.computeIfAbsent(scale, findScale)
                    .flatMap(it -> it.midpoint(written))
                    .ifPresent(percent -> row.set("cover_percent", percent));
        }
    }

    private void remember(CheckedRow row) {
        BigDecimal number = row.number("record_number");
        if (number != null) {
            numbers.computeIfAbsent(row.written("site_visit_code"), visit -> new IntArrayList())
                    .add(number.intValue());
        }
    }

    private void requireRecord(CheckedRow row) {
        BigDecimal number = row.number("record_number");
        if (number == null) {
            return;
        }
        IntArrayList known = numbers.get(row.written("site_visit_code"));
        int wanted = number.intValue();
        int at = known == null ? -1 : Arrays.binarySearch(known.buffer, 0, known.size(), wanted);
        if (known == null || at < 0) {
            row.report(
                    Problem.UNKNOWN_PARENT,
                    "record_number",
                    "This dataset has no recorded cover or point hit with this number in the visit. Add it, or correct the number.");
        } else if ((at > 0 && known.get(at - 1) == wanted) || (at + 1 < known.size() && known.get(at + 1) == wanted)) {
            row.report(
                    Problem.UNKNOWN_PARENT,
                    "record_number",
                    "Two records of the visit have this number. Give each recorded cover and point hit its own.");
        }
    }
}
