package org.quadrat.exchange.intake;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.catalog.CoverScale;
import org.quadrat.catalog.Field;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.recipe.Question;
import org.quadrat.tabular.value.Numbers;
import org.quadrat.tabular.value.Parsed;

/**
 * Another system's cover, as our cell for it. What is not known to be a percent comes back as text that cannot be taken
 * for one. An empty result leaves the row out, as the contributor chose.
 */
public final class CoverValues {
    public static final String TRACE = "0";
    public static final String ABSENT = Field.SENTINEL.toPlainString();

    private static final BigDecimal FULL = BigDecimal.valueOf(100);
    private static final String PERCENT = "percent";
    private static final String FRACTION = "fraction";
    private static final String PRESENCE = "presence";
    private static final String STATED = "stated";
    private static final String OWN = "own";
    private static final String SCALE = "scale:";

    private static final Question ZERO = new Question(
            "zero_cover",
            "What does a cover of 0 mean?",
            "In the archive a trace counts as an occurrence, and an absence never does.",
            RaisedQuestions.orLeftOut(
                    Question.inOrder("trace", "Present as a trace", "absent", "Searched for and absent")));

    private final RaisedQuestions questions;
    private final Losses losses;
    private final List<CoverScale> scales;
    private final Map<String, CoverScale> ownScales = new HashMap<>();

    public CoverValues(Translation translation, List<CoverScale> scales) {
        this.questions = translation.questions();
        this.losses = translation.losses();
        this.scales = scales;
    }

    public static boolean isZero(String value) {
        return numberIn(value).filter(number -> number.signum() == 0).isPresent();
    }

    /** A value that is known to be in percent. Only in our own tables is 0 a trace and -999 an absence. */
    public Optional<String> inPercent(String value) {
        BigDecimal number = numberIn(value).orElse(null);
        if (number == null) {
            return Optional.of(value);
        }
        if (number.signum() == 0) {
            return zero();
        }
        return Optional.of(number.signum() < 0 ? value + " as percent cover" : number.toPlainString());
    }

    /** @param label what the file calls the scale */
    public Optional<String> onScale(CoverScale scale, String label, String value) {
        Optional<BigDecimal> midpoint = scale.midpoint(value);
        if (midpoint.isEmpty()) {
            return isZero(value) ? zero() : unsettled(label, value);
        }
        losses.name("Classes were replaced by the percents of these scales", scale.name());
        return midpoint.map(BigDecimal::toPlainString);
    }

    /**
     * A value of a kind that is not known to be cover, which is read as the contributor answers.
     *
     * @param stated the percent that the file itself gives for the value, if its format has such a table
     */
    public Optional<String> askedAbout(String label, String value, @Nullable String stated) {
        String kind = RaisedQuestions.quoted(label);
        String answer = questions.answerTo(meaningOf(kind, stated != null));
        return switch (answer) {
            case PERCENT -> inPercent(value);
            case FRACTION ->
                numberIn(value)
                        .filter(share ->
                                share.signum() >= 0 && share.compareTo(BigDecimal.ONE) <= 0 && !value.contains("%"))
                        .map(share -> inPercent(share.movePointRight(2).toPlainString()))
                        .orElseGet(() -> unsettled(kind, value));
            case STATED -> stated == null || stated.isEmpty() ? unsettled(kind, value) : inPercent(stated);
            case PRESENCE -> presence(kind, value);
            case OWN ->
                ownScale(kind).map(scale -> onScale(scale, kind, value)).orElseGet(() -> unsettled(kind, value));
            case RaisedQuestions.OMIT -> {
                losses.count("Rows whose cover is given as “" + kind + "” were left out.");
                yield Optional.empty();
            }
            default ->
                scales.stream()
                        .filter(scale -> answer.equals(SCALE + scale.name()))
                        .findFirst()
                        .map(scale -> onScale(scale, kind, value))
                        .orElseGet(() -> unsettled(kind, value));
        };
    }

    /** The number in a cell, if it can be a cover or an absence. */
    static Optional<BigDecimal> settled(String cell) {
        return Parameters.number(cell).filter(number -> number.compareTo(FULL) <= 0);
    }

    private Question meaningOf(String kind, boolean stated) {
        Map<String, String> choices = new LinkedHashMap<>();
        if (stated) {
            choices.put(STATED, "Cover, with the percents that the file gives its classes");
        }
        choices.put(PERCENT, "Percent cover");
        choices.put(FRACTION, "Cover as a fraction, so that 0.4 is 40%");
        scales.forEach(scale -> choices.put(SCALE + scale.name(), "Classes of the " + scale.name() + " scale"));
        choices.put(OWN, "Other classes, whose percents I will give next");
        choices.put(PRESENCE, "No cover: keep each plant that is present as a trace");
        return new Question(
                "cover." + kind,
                "What are the values that it gives as “" + kind + "”?",
                "They are not known to be percent cover, or classes of a scale that the archive has.",
                RaisedQuestions.orLeftOut(choices));
    }

    private Optional<CoverScale> ownScale(String kind) {
        String classes = questions.answerTo(new Question(
                "classes." + kind,
                "Which percent does each class of “" + kind + "” stand for?",
                "Such as r=0.1; +=0.5; 2a=8.75.",
                Map.of()));
        if (classes.equals(RaisedQuestions.MEND)) {
            return Optional.empty();
        }
        try {
            return Optional.of(ownScales.computeIfAbsent(kind, first -> CoverScale.parse(kind, classes)));
        } catch (IllegalArgumentException unreadable) {
            throw new InvalidInput("The classes of “" + kind + "” cannot be read. " + unreadable.getMessage());
        }
    }

    /** Only a positive number or a mark such as x says that the plant was there. A word may say the opposite. */
    private Optional<String> presence(String kind, String value) {
        if (isZero(value)) {
            return zero();
        }
        if (!numberIn(value)
                .map(number -> number.signum() > 0)
                .orElseGet(() -> value.matches("(?i)[x+rp]|[iv]{1,3}|y|yes|true|present"))) {
            return unsettled(kind, value);
        }
        losses.count("Values given as “" + kind + "” were not kept, and their plants are stored as traces.");
        return Optional.of(TRACE);
    }

    private Optional<String> zero() {
        return switch (questions.answerTo(ZERO)) {
            case "trace" -> Optional.of(TRACE);
            case "absent" -> Optional.of(ABSENT);
            case RaisedQuestions.OMIT -> {
                losses.count("Rows with a cover of 0 were left out.");
                yield Optional.empty();
            }
            default -> Optional.of("0, as a trace or an absence");
        };
    }

    private static Optional<String> unsettled(String label, String value) {
        return Optional.of(value.isEmpty() ? "" : value + " as " + label);
    }

    private static Optional<BigDecimal> numberIn(String value) {
        return Numbers.parse(value, null) instanceof Parsed.Value<BigDecimal> number
                ? Optional.of(number.value())
                : Optional.empty();
    }
}
