package org.quadrat.submission.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How a submission's files become the archive's tables. It is plain data.
 *
 * @param answers by the id of their {@link Question}
 */
public record Recipe(List<SheetRecipe> sheets, Map<String, String> answers) {
    public static final Recipe EMPTY = new Recipe(List.of(), Map.of());

    /** @param namesakes how many sheets of the same name come before it, from other uploads */
    public Recipe withSheet(SheetRecipe sheet, long namesakes) {
        List<SheetRecipe> all = new ArrayList<>(sheets);
        IntStream.range(0, all.size())
                .filter(index -> all.get(index).name().equals(sheet.name()))
                .skip(namesakes)
                .findFirst()
                .ifPresentOrElse(index -> all.set(index, sheet), () -> all.add(sheet));
        return new Recipe(all, answers);
    }

    public Recipe withAnswers(Map<String, String> more) {
        Map<String, String> all = new TreeMap<>(answers);
        all.putAll(more);
        return new Recipe(sheets, all);
    }
}
