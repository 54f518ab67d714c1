package org.quadrat.submission.recipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that the files leave open and the contributor must settle.
 *
 * @param choices the label of each possible answer, in the order to offer them; empty for free text
 * @param proposed the likeliest answer, or null where nothing points to one
 * @param group what it is shown with. The questions of a crosswalk share a group, and each label is one of the crew's values
 */
public record Question(
        String id,
        String label,
        String hint,
        Map<String, String> choices,
        @Nullable String proposed,
        String group) {
    public static final String FILES = "The files";
    public static final String PROJECT = "The project";
    public static final String METHODS = "The survey";

    /** Whether the sheets are read as proposed. */
    public static final String READING = "reading";
    /** Whether to keep the columns that a sheet has beyond those of its table. */
    public static final String OTHER_COLUMNS = "other_columns";
    /** An answer that leaves rows or values out. */
    public static final String OMIT = "omit";

    public Question(String id, String label, String hint, Map<String, String> choices) {
        this(id, label, hint, choices, null, FILES);
    }

    public static Map<String, String> inOrder(String... answersAndLabels) {
        Map<String, String> choices = new LinkedHashMap<>();
        for (int index = 0; index < answersAndLabels.length; index += 2) {
            choices.put(answersAndLabels[index], answersAndLabels[index + 1]);
        }
        return Collections.unmodifiableMap(choices);
    }

    /** A proposal that is no possible answer is dropped. */
    public Question proposing(@Nullable String answer) {
        return new Question(id, label, hint, choices, answer != null && isAnsweredBy(answer) ? answer : null, group);
    }

    public Question in(String other) {
        return new Question(id, label, hint, choices, proposed, other);
    }

    public boolean isAnsweredBy(String answer) {
        return choices.isEmpty() ? !answer.isBlank() : choices.containsKey(answer);
    }

    /** The whole question, for showing on its own. */
    public String text() {
        return (ofCrosswalk() ? group + " “" + label + "”" : label + " " + hint).strip();
    }

    public boolean ofCrosswalk() {
        return !List.of(FILES, PROJECT, METHODS).contains(group);
    }
}
