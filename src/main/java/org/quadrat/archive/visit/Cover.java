package org.quadrat.archive.visit;

import java.math.BigDecimal;
import java.util.List;
import org.quadrat.catalog.Field;

/** A value of vegetation cover: a percentage, a trace or a confirmed absence. */
public record Cover(BigDecimal percent) {
    /** Of rows of one cover type. Absences add nothing, and traces alone stay a trace. */
    public static Cover sum(List<CoverRecord> records) {
        return new Cover(records.stream()
                .filter(record -> !record.cover().isAbsent())
                .map(CoverRecord::percent)
                .reduce((sum, more) -> sum.add(more).stripTrailingZeros())
                .orElse(Field.SENTINEL));
    }

    public boolean isTrace() {
        return percent.signum() == 0;
    }

    public boolean isAbsent() {
        return percent.signum() < 0;
    }

    public boolean isMeasured() {
        return percent.signum() > 0;
    }
}
