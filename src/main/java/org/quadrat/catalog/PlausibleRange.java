package org.quadrat.catalog;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Where a measurement lies anywhere on Earth, but for rare cases. A value outside is kept, with a warning. */
public record PlausibleRange(int lowest, int highest) {
    /** Runs of nines, which instruments and databases write for no value. 99 and -9 are too often real. */
    private static final Pattern MARKER = Pattern.compile("(?:-99+|999+)(?:\\.9+)?");

    public static boolean looksLikeMarker(BigDecimal number) {
        return MARKER.matcher(number.stripTrailingZeros().toPlainString()).matches();
    }

    public boolean contains(BigDecimal value) {
        return value.compareTo(BigDecimal.valueOf(lowest)) >= 0 && value.compareTo(BigDecimal.valueOf(highest)) <= 0;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d to %,d", lowest, highest);
    }
}
