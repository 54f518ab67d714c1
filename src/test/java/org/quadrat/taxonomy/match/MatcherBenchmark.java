package org.quadrat.taxonomy.match;

import java.time.Duration;
import java.util.List;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.RealChecklist;

/** Prints the matcher's speed and accuracy on AKVEG's checklist. See docs/names.md. */
public final class MatcherBenchmark {
    private static final int NAMES = 1000;
    private static final int ROUNDS = 5;

    public static void main(String[] arguments) {
        Checklist checklist = RealChecklist.checklist();
        long start = System.nanoTime();
        NameMatcher matcher = new NameMatcher(checklist);
        System.out.printf("Index of %,d names: %d ms%n", checklist.taxa().size(), millisSince(start));
        for (int round = 1; round <= ROUNDS; round++) {
            List<Misspellings.Misspelt> names = Misspellings.of(checklist, NAMES, 1, round);
            start = System.nanoTime();
            names.forEach(name -> matcher.match(name.written(), Evidence.NONE));
            System.out.printf("Round %d, %,d misspelt names: %d ms%n", round, NAMES, millisSince(start));
        }
        System.out.println("Botanists' decisions: " + Accuracy.onDecisions());
        System.out.println("One slip: " + Accuracy.onMisspellings(10_000, 1, 101));
        System.out.println("Two slips: " + Accuracy.onMisspellings(10_000, 2, 102));
    }

    private static long millisSince(long start) {
        return Duration.ofNanos(System.nanoTime() - start).toMillis();
    }
}
