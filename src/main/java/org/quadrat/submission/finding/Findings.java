package org.quadrat.submission.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Collects findings. It counts them all but keeps only so many of each cause, so that a hopeless file fits in memory. */
public final class Findings {
    public static final int KEPT_PER_CAUSE = 10_000;

    private final List<Finding> kept = new ArrayList<>();
    private final Map<Problem, Integer> counts = new EnumMap<>(Problem.class);
    private int errors;
    private int warnings;

    public void add(Finding finding) {
        if (finding.isError()) {
            errors++;
        } else {
            warnings++;
        }
        if (counts.merge(finding.problem(), 1, Integer::sum) <= KEPT_PER_CAUSE) {
            kept.add(finding);
        }
    }

    /** Errors first, then by cause, then in the order found. */
    public List<Finding> list() {
        return kept.stream()
                .sorted(Comparator.comparing(Finding::severity).thenComparing(Finding::problem))
                .toList();
    }

    public int count(Problem problem) {
        return counts.getOrDefault(problem, 0);
    }

    public int errors() {
        return errors;
    }

    public int warnings() {
        return warnings;
    }
}
