package org.quadrat.exchange.intake;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.quadrat.catalog.FieldType;

/** How a taxon's covers in two layers become one. */
public enum LayerRule {
    SUM,
    MAXIMUM,
    /** The layers shade each other by chance, so the uncovered shares multiply. */
    OVERLAP;

    /** An absence from one layer leaves the other as it is. A sum is not capped, so that an impossible one is seen. */
    BigDecimal combine(BigDecimal first, BigDecimal second) {
        if (this == MAXIMUM || first.signum() < 0 || second.signum() < 0) {
            return first.max(second);
        }
        BigDecimal sum = first.add(second);
        BigDecimal shared =
                this == SUM ? BigDecimal.ZERO : first.multiply(second).movePointLeft(2);
        return sum.subtract(shared, MathContext.DECIMAL64)
                .setScale(FieldType.DECIMAL.decimals(), RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }
}
