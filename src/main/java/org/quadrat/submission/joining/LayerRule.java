package org.quadrat.submission.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.quadrat.catalog.Table;
import org.quadrat.submission.recipe.Question;

/** How a taxon's covers in two layers become one. */
public enum LayerRule {
    SUM,
    MAXIMUM,
    /** The layers shade each other by chance, so the uncovered shares multiply. */
    OVERLAP;

    public static final Question QUESTION = new Question(
                    "layers",
                    "How should a taxon's cover in several layers be combined?",
                    "Analyses use one cover for each taxon of a visit.",
                    Question.inOrder(
                            "overlap",
                            "Independent overlap (50 and 20 make 60)",
                            "maximum",
                            "The largest (50 and 20 make 50)",
                            "sum",
                            "The sum (50 and 20 make 70)"))
            .proposing("overlap");

    /** For an answer to the {@link #QUESTION}. */
    public static LayerRule of(String answer) {
        return answer.isEmpty() ? OVERLAP : valueOf(answer.toUpperCase(Locale.ROOT));
    }

    /** An absence from one layer leaves the other as it is. A sum is not capped, so that an impossible one is seen. */
    public BigDecimal combine(BigDecimal first, BigDecimal second) {
        if (this == MAXIMUM || first.signum() < 0 || second.signum() < 0) {
            return first.max(second);
        }
        BigDecimal sum = first.add(second);
        BigDecimal shared =
                this == SUM ? BigDecimal.ZERO : first.multiply(second).movePointLeft(2);
        return sum.subtract(shared, MathContext.DECIMAL64)
                .setScale(Table.VEGETATION_COVER.field("cover_percent").decimals(), RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }
}
