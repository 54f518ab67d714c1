package org.quadrat.submission.recipe;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open question as the API and the command line give it.
 *
 * @param options empty where any text will do
 */
public record OpenQuestion(
        String id,
        String text,
        List<String> options,
        @Nullable String proposed) {
    public static OpenQuestion of(Question question) {
        return new OpenQuestion(
                question.id(), question.text(), List.copyOf(question.choices().keySet()), question.proposed());
    }
}
