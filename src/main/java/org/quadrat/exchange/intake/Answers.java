package org.quadrat.exchange.intake;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.quadrat.submission.joining.LayerRule;
import org.quadrat.submission.recipe.Question;

/** What the contributor has settled that a format leaves open. */
public record Answers(String projectCode, LayerRule layers, String plotShape, boolean completeDates) {
    public static final Question PROJECT = new Question(
            "project_code",
            "Which project do these plots belong to?",
            "Its code, such as nps_katmai_2000. A plot whose project the file names keeps that one.",
            Map.of());

    public static final Question LAYERS = LayerRule.QUESTION;
    public static final Question PLOT_SHAPE = new Question(
                    "plot_shape",
                    "What shape are the plots for which the file gives only an area?",
                    "The archive keeps a plot's dimensions, which are worked out from its area and shape.",
                    Question.inOrder(
                            "square", "Square", "circle", "Circle", "unknown", "Unknown: do not keep the area"))
            .proposing("unknown");

    public static final Question PARTIAL_DATES = new Question(
                    "partial_dates",
                    "What should become of a date that gives only a year or a month?",
                    "The archive needs a day for every visit.",
                    Question.inOrder(
                            "ask",
                            "Show it to me as an error to mend",
                            "middle",
                            "Take the 15th of the month, or 1 July of the year"))
            .proposing("ask");

    static Answers of(Map<String, String> given) {
        return new Answers(
                given.getOrDefault(PROJECT.id(), "").strip(),
                LayerRule.of(requireNonNull(given.get(LAYERS.id()))),
                requireNonNull(given.get(PLOT_SHAPE.id())),
                "middle".equals(given.get(PARTIAL_DATES.id())));
    }

    /** The dimensions of a plot of this shape and this many square metres, to the centimetre. */
    static String dimensionsOf(String shape, double area) {
        return switch (shape) {
            case "square" -> metres(Math.sqrt(area)) + "×" + metres(Math.sqrt(area));
            case "circle" -> metres(Math.sqrt(area / Math.PI)) + " radius";
            default -> "unknown";
        };
    }

    private static String metres(double length) {
        return BigDecimal.valueOf(length)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
