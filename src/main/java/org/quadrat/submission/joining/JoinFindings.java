package org.quadrat.submission.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quadrat.catalog.Counts;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;

/** The findings of a join. One cause that touches many rows is told once, at its first row, with their number. */
final class JoinFindings {
    private static final int MOST_OF_A_CAUSE = 200;

    private final Map<Object, Finding> first = new LinkedHashMap<>();
    private final Map<Object, Long> rows = new HashMap<>();
    private final Map<Problem, Integer> ofCause = new EnumMap<>(Problem.class);

    /** @param subject what makes two findings the same */
    void note(Problem problem, Object subject, Supplier<Finding> finding) {
        List<Object> key = List.of(problem, subject);
        if (first.containsKey(key) || ofCause.merge(problem, 1, Integer::sum) <= MOST_OF_A_CAUSE) {
            first.computeIfAbsent(key, it -> finding.get());
            rows.merge(key, 1L, Long::sum);
        }
    }

    void note(Problem problem, Place place, String message) {
        note(problem, place.file() + message, () -> Finding.of(problem, place, message));
    }

    List<Finding> list() {
        List<Finding> findings = new ArrayList<>();
        first.forEach((key, it) -> {
            long count = rows.getOrDefault(key, 1L);
            findings.add(
                    count == 1
                            ? it
                            : new Finding(
                                    it.problem(),
                                    it.severity(),
                                    it.place(),
                                    it.column(),
                                    it.value(),
                                    it.message() + " (" + Counts.of(count, "record") + ")",
                                    it.other()));
        });
        return findings;
    }
}
