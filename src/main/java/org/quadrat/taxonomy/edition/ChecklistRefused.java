package org.quadrat.taxonomy.edition;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A checklist file or an edit breaks the rules, and nothing was changed. */
public final class ChecklistRefused extends RuntimeException {
    private static final int MOST_IN_MESSAGE = 50;

    private final transient List<ChecklistProblem> problems;

    ChecklistRefused(List<ChecklistProblem> problems) {
        super(describe(problems));
        this.problems = List.copyOf(problems);
    }

    static ChecklistRefused asAWhole(@Nullable Integer row, String message) {
        return new ChecklistRefused(List.of(new ChecklistProblem(row, "", "", message)));
    }

    static void ifAny(List<ChecklistProblem> problems) {
        if (!problems.isEmpty()) {
            throw new ChecklistRefused(problems.stream()
                    .sorted(Comparator.comparingInt(it -> Objects.requireNonNullElse(it.row(), 0)))
                    .toList());
        }
    }

    /** All of them, in order of row. The message has only the first. */
    public List<ChecklistProblem> problems() {
        return problems;
    }

    private static String describe(List<ChecklistProblem> problems) {
        int more = problems.size() - MOST_IN_MESSAGE;
        return problems.stream()
                .limit(MOST_IN_MESSAGE)
                .map(ChecklistProblem::describe)
                .collect(joining("\n", "The checklist was not changed.\n", more > 0 ? "\nand " + more + " more." : ""));
    }
}
