package org.quadrat.exchange.darwincore;

import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.exchange.intake.RaisedQuestions;
import org.quadrat.submission.recipe.Question;

/** Whether an occurrence is present and alive. A value that is not known to say so is asked about. */
record OccurrenceStates(RaisedQuestions questions) {
    static final String PRESENT = "present";
    static final String ABSENT = "absent";
    static final String ALIVE = "alive";
    static final String DEAD = "dead";

    private static final Map<String, String> STATUSES = Map.of(
            "present",
            PRESENT,
            "presence",
            PRESENT,
            "detected",
            PRESENT,
            "absent",
            ABSENT,
            "absence",
            ABSENT,
            "notdetected",
            ABSENT,
            "notpresent",
            ABSENT);
    private static final Map<String, String> VITALITIES =
            Map.of("alive", ALIVE, "live", ALIVE, "living", ALIVE, "dead", DEAD);

    /** {@link #PRESENT}, {@link #ABSENT}, empty if none is given, or one of the answers of {@link RaisedQuestions}. */
    String status(String written) {
        return read(
                "occurrenceStatus",
                written,
                STATUSES,
                Question.inOrder(PRESENT, "Present", ABSENT, "Searched for and absent"));
    }

    /** As {@link #status}, with {@link #ALIVE} and {@link #DEAD}. */
    String vitality(String written) {
        return read("vitality", written, VITALITIES, Question.inOrder(ALIVE, "Living plants", DEAD, "Dead plants"));
    }

    private String read(String term, String written, Map<String, String> known, Map<String, String> choices) {
        String bare = written.startsWith("http") ? DeclaredFile.lastSegment(written) : written;
        String meaning =
                written.isEmpty() ? "" : known.get(StringUtils.replaceChars(bare.toLowerCase(Locale.ROOT), " _-", ""));
        if (meaning != null) {
            return meaning;
        }
        String value = RaisedQuestions.quoted(written);
        return questions.answerTo(new Question(
                term + "." + value,
                "What does the " + term + " “" + value + "” mean?",
                "The archive has no place for anything in between.",
                RaisedQuestions.orLeftOut(choices)));
    }
}
