package org.quadrat.submission.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quadrat.catalog.Table;

/** Slope and aspect as crews write them. */
final class Terrain implements Rule {
    static final String SLOPE = "slope_deg";
    static final String ASPECT = "aspect_deg";

    private static final List<String> POINTS =
            List.of("n", "nne", "ne", "ene", "e", "ese", "se", "sse", "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw");
    private static final BigDecimal BETWEEN_POINTS = new BigDecimal("22.5");
    private static final Pattern FLAT = Pattern.compile("flat|level", Pattern.CASE_INSENSITIVE);
    private static final Pattern DIRECTION = Pattern.compile("(n)orth|(e)ast|(s)outh|(w)est|[\\s.-]");

    /** Whether an aspect is a compass point, or says that there is none. */
    static boolean isWord(String aspect) {
        return FLAT.matcher(aspect).matches() || degreesOf(aspect).isPresent();
    }

    static Optional<BigDecimal> degreesOf(String compassPoint) {
        int index = POINTS.indexOf(
                DIRECTION.matcher(compassPoint.toLowerCase(Locale.ROOT)).replaceAll("$1$2$3$4"));
        return index < 0
                ? Optional.empty()
                : Optional.of(BETWEEN_POINTS
                        .multiply(BigDecimal.valueOf(index))
                        .setScale(index % 2, RoundingMode.UNNECESSARY));
    }

    /** In degrees. A slope of 100% rises as far as it runs, which is 45°. */
    static BigDecimal slopeOfPercent(BigDecimal percent) {
        return BigDecimal.valueOf(Math.toDegrees(Math.atan(percent.doubleValue() / 100)))
                .setScale(2, RoundingMode.HALF_UP);
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() == Table.SITE_DETAIL
                && FLAT.matcher(row.written(ASPECT)).matches()) {
            row.set("aspect_flat", true);
        }
    }
}
