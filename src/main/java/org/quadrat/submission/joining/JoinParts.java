package org.quadrat.submission.joining;

import java.util.HashMap;
import java.util.Map;
import org.quadrat.submission.recipe.Knowledge;
import org.quadrat.submission.recipe.Questions;
import org.quadrat.submission.recipe.Surfaces;
import org.quadrat.tabular.file.ScratchFolder;

/** What the steps of one join share. */
record JoinParts(
        Knowledge knowledge,
        Questions questions,
        JoinFindings findings,
        Lookups lookups,
        Crosswalks crosswalks,
        MissingFacts facts,
        JoinedSheets sheets,
        KeptColumns kept,
        Map<String, Boolean> surfaces) {
    private static final int REMEMBERED_NAMES = 50_000;

    static JoinParts of(Knowledge knowledge, Surroundings around, Questions questions, ScratchFolder scratch) {
        MissingFacts facts = new MissingFacts(knowledge, around, questions);
        JoinedSheets sheets = new JoinedSheets(scratch, facts);
        return new JoinParts(
                knowledge,
                questions,
                new JoinFindings(),
                new Lookups(),
                new Crosswalks(knowledge.terms(), questions),
                facts,
                sheets,
                new KeptColumns(sheets),
                new HashMap<>());
    }

    /** Whether a name in a list of plants is such as Litter or Bare ground. */
    boolean isSurface(String name) {
        if (surfaces.size() > REMEMBERED_NAMES) {
            surfaces.clear();
        }
        return name.length() < 40
                && surfaces.computeIfAbsent(
                        name, first -> Surfaces.ofWords(name).isPresent() && !knowledge.isPlant(name));
    }
}
