package org.quadrat.exchange.extract;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How much a selection holds, where and when. The box comes from public coordinates, whoever asks. It and the dates are
 * null when nothing is selected.
 *
 * @param generalised the sites that the viewer sees only as the centre of a grid cell
 * @param revealed the sensitive sites whose true position the viewer sees
 * @param west greater than east where the box crosses 180°
 */
public record ExportCoverage(
        int visits,
        int sites,
        int generalised,
        int revealed,
        @Nullable LocalDate firstDay,
        @Nullable LocalDate lastDay,
        @Nullable BigDecimal west,
        @Nullable BigDecimal south,
        @Nullable BigDecimal east,
        @Nullable BigDecimal north) {}
