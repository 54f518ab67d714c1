package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.taxonomy.RealChecklist;

/** How a matcher does on names whose right accepted taxa are known. */
record Accuracy(int names, int first, int inFive, int confident, int confidentAndRight, List<String> wrongAutomatic) {

    static Accuracy onDecisions() {
        return of(RealChecklist.decisions().entrySet());
    }

    static Accuracy onMisspellings(int count, int slips, long seed) {
        return of(Misspellings.of(RealChecklist.checklist(), count, slips, seed).stream()
                .map(it -> Map.entry(it.written(), Set.of(it.meant().acceptedName())))
                .toList());
    }

    private static Accuracy of(Collection<Map.Entry<String, Set<String>>> answers) {
        int first = 0;
        int inFive = 0;
        int confident = 0;
        int confidentAndRight = 0;
        List<String> wrongAutomatic = new ArrayList<>();
        for (Map.Entry<String, Set<String>> answer : answers) {
            NameMatch match = RealChecklist.matcher().match(answer.getKey(), Evidence.NONE);
            List<Boolean> right = match.suggestions().stream()
                    .limit(5)
                    .map(it -> answer.getValue().contains(it.taxon().acceptedName()))
                    .toList();
            boolean isFirst = right.indexOf(true) == 0;
            first += isFirst ? 1 : 0;
            inFive += right.contains(true) ? 1 : 0;
            confident += match.confident() ? 1 : 0;
            confidentAndRight += match.confident() && isFirst ? 1 : 0;
            if (match.automatic() && !isFirst) {
                wrongAutomatic.add(answer.getKey());
            }
        }
        return new Accuracy(answers.size(), first, inFive, confident, confidentAndRight, wrongAutomatic);
    }

    double percentFirst() {
        return 100.0 * first / names;
    }

    double percentInFive() {
        return 100.0 * inFive / names;
    }
}
