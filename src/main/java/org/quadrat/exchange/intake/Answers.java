package org.quadrat.exchange.intake;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.quadrat.submission.upload.ForeignFormat.Question;

/** What the contributor has settled that a format leaves open. */
public record Answers(String projectCode, LayerRule layers, String plotShape, boolean completeDates) {
    public static final Question PROJECT = new Question(
            "project_code",
            "Which project do these plots belong to?",
            "Its code, such as nps_katmai_2000. A plot whose project the file names keeps that one.",
            Map.of());

    public static final Question LAYERS = new Question(
            "layers",
            "How should a taxon's cover in several layers be combined?",
            "The archive keeps one cover for each taxon of a visit. The examples are for 50% in one layer and 20% in another.",
            inOrder("overlap", "Independent overlap: 60%", "maximum", "The largest: 50%", "sum", "The sum: 70%"));

    public static final Question PLOT_SHAPE = new Question(
            "plot_shape",
            "What shape are the plots for which the file gives only an area?",
            "The archive keeps a plot's dimensions, which are worked out from its area and shape.",
            inOrder("square", "Square", "circle", "Circle", "unknown", "Unknown: do not keep the area"));

    public static final Question PARTIAL_DATES = new Question(
            "partial_dates",
            "What should become of a date that gives only a year or a month?",
            "The archive needs a day for every visit.",
            inOrder(
                    "ask",
                    "Show it to me as an error to mend",
                    "middle",
                    "Take the 15th of the month, or 1 July of the year"));

    static Answers of(Map<String, String> given) {
        return new Answers(
                given.getOrDefault(PROJECT.id(), "").strip(),
                LayerRule.valueOf(requireNonNull(given.get(LAYERS.id())).toUpperCase(Locale.ROOT)),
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

    /** A question's choices. */
    public static Map<String, String> inOrder(String... answersAndLabels) {
        Map<String, String> choices = new LinkedHashMap<>();
        for (int index = 0; index < answersAndLabels.length; index += 2) {
            choices.put(answersAndLabels[index], answersAndLabels[index + 1]);
        }
        return Collections.unmodifiableMap(choices);
    }
}
