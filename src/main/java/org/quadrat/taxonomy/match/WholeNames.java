package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.LatinWord;
import org.quadrat.taxonomy.parser.Spelling;

/** Names compared as one run of letters, which finds what a lost or stray space hides from the parser. */
final class WholeNames {
    private record Entry(Taxon taxon, String run, int letters) {}

    private final Map<Integer, List<Entry>> byLength;

    WholeNames(Checklist checklist) {
        byLength = checklist.taxa().stream()
                .map(taxon -> {
                    String run = run(taxon.name());
                    return new Entry(taxon, run, LatinWord.lettersOf(run));
                })
                .collect(Collectors.groupingBy(it -> it.run().length()));
    }

    List<Candidate> suggest(String written) {
        String run = run(written);
        int letters = LatinWord.lettersOf(run);
        List<Candidate> found = new ArrayList<>();
        for (int length = run.length() - 1; length <= run.length() + 1; length++) {
            for (Entry entry : byLength.getOrDefault(length, List.of())) {
                if (Integer.bitCount(letters ^ entry.letters()) <= 2 && LatinWord.withinOneSlip(run, entry.run())) {
                    boolean same = run.equals(entry.run());
                    found.add(new Candidate(
                            entry.taxon(),
                            MatchKind.SPELLING,
                            same ? RuleWeights.NEAR_SPELLING - RuleWeights.NUDGE : RuleWeights.NEAR_WHOLE_NAME,
                            same ? "The same letters, with other spaces or signs." : "One letter differs."));
                }
            }
        }
        return found;
    }

    private static String run(String name) {
        return String.join("", Spelling.words(name));
    }
}
