package org.quadrat.submission.recipe;

import java.util.List;
import java.util.Map;
import org.quadrat.submission.finding.Finding;
import org.quadrat.tabular.Row;

/**
 * What came of last reading a submission's files.
 *
 * @param answers those that were given, and the proposals that were accepted
 * @param findings those that concern more than one sheet
 * @param doubts a sentence for each thing that was judged by values alone and is not yet confirmed
 * @param typedRows a fingerprint of the typed projects, sites and visits, if the reading relied on them. Otherwise empty
 */
public record RecipeOutcome(
        List<Sheet> sheets,
        List<Question> questions,
        Map<String, String> answers,
        List<Finding> findings,
        List<String> doubts,
        String typedRows) {
    /** @param top its first rows, cut short, for showing how it is read */
    public record Sheet(long id, SheetRecipe recipe, List<Row> top) {}

    /** As it was applied, with the layouts that are only proposed. */
    public Recipe recipe() {
        return new Recipe(sheets.stream().map(Sheet::recipe).toList(), answers);
    }

    /** Empty while it is open. */
    public String answerTo(Question question) {
        String answer = answers.getOrDefault(question.id(), "");
        return question.isAnsweredBy(answer) ? answer : "";
    }

    public List<Question> open() {
        return questions.stream()
                .filter(question -> answerTo(question).isEmpty())
                .toList();
    }
}
