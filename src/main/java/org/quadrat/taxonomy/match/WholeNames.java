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

    /** The names with these very letters. */
    List<Candidate> sameLetters(String written) {
        String run = run(written);
        String why = "The same letters, with other spaces or signs.";
        return byLength.getOrDefault(run.length(), List.of()).stream()
                .filter(entry -> entry.run().equals(run))
                .map(entry -> new Candidate(
                        entry.taxon(), MatchKind.SPELLING, RuleWeights.NEAR_SPELLING - RuleWeights.NUDGE, why))
                .toList();
    }

    List<Candidate> oneSlipAway(String written) {
        String run = run(written);
        int letters = LatinWord.lettersOf(run);
        boolean loneLetter = Spelling.words(written).stream().anyMatch(word -> word.length() == 1);
        List<Candidate> found = new ArrayList<>();
        for (int length = run.length() - 1; length <= run.length() + 1; length++) {
            for (Entry entry : byLength.getOrDefault(length, List.of())) {
                if (Integer.bitCount(letters ^ entry.letters()) <= 2 && LatinWord.withinOneSlip(run, entry.run())) {
                    Candidate near = new Candidate(
                            entry.taxon(), MatchKind.SPELLING, RuleWeights.NEAR_WHOLE_NAME, "One letter differs.");
                    found.add(
                            loneLetter && length < run.length()
                                    ? near.withCaution("It stands alone, and may be a label.")
                                    : near);
                }
            }
        }
        return found;
    }

    private static String run(String name) {
        return String.join("", Spelling.words(name));
    }
}
