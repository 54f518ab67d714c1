package org.quadrat.adjudication.worklist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrat.adjudication.draft.NameDecision;
import org.quadrat.taxonomy.parser.Spelling;

/** All the names of a submission in alphabetical order, in two lists: those for a reviewer, and the automatic ones. */
public record Worklist(List<NameRow> rows) {
    public List<NameRow> forReviewer() {
        return rows.stream().filter(it -> it.name().needsReviewer()).toList();
    }

    public List<NameRow> automatic() {
        return rows.stream().filter(it -> !it.name().needsReviewer()).toList();
    }

    public List<NameRow> listOf(NameRow row) {
        return row.name().needsReviewer() ? forReviewer() : automatic();
    }

    /** How many block publishing. */
    public long open() {
        return rows.stream().filter(it -> !it.state().isSettled()).count();
    }

    public long decided() {
        return forReviewer().size() - open();
    }

    public long waiting() {
        return rows.stream().filter(it -> it.state().isWaiting()).count();
    }

    public long deferred() {
        return rows.stream().filter(it -> it.state() == NameState.DEFERRED).count();
    }

    public long asked() {
        return rows.stream().filter(it -> it.state() == NameState.ASKED).count();
    }

    /** A spreadsheet's cell can hold a line break, which a browser sends back in its own form. */
    public Optional<NameRow> named(String original) {
        List<String> lines = original.lines().toList();
        return rows.stream()
                .filter(it -> it.original().lines().toList().equals(lines))
                .min(Comparator.comparing(it -> !it.original().equals(original)));
    }

    /** The first name that starts with the text, or else holds it. */
    public Optional<NameRow> find(String text) {
        String wanted = Spelling.fold(text);
        return rows.stream()
                .filter(it -> Spelling.fold(it.original()).contains(wanted))
                .min(Comparator.comparing(it -> !Spelling.fold(it.original()).startsWith(wanted)));
    }

    /** Where work starts: at the first name that waits, or failing that one that was put aside. */
    public Optional<NameRow> start() {
        return rows.stream()
                .min(Comparator.<NameRow, Boolean>comparing(it -> !it.state().isWaiting())
                        .thenComparing(it -> it.state().isSettled())
                        .thenComparing(it -> !it.name().needsReviewer()));
    }

    /** Where work goes on: at this name if it still waits, or the next that does, going round; then at those put aside. */
    public NameRow onwardFrom(NameRow row) {
        List<NameRow> list = listOf(row);
        int from = list.indexOf(row);
        return IntStream.range(0, list.size())
                .mapToObj(step -> list.get((from + step) % list.size()))
                .filter(it -> !it.state().isSettled())
                .min(Comparator.<NameRow, Boolean>comparing(it -> !it.state().isWaiting())
                        .thenComparing(it -> it.equals(row) && !it.state().isWaiting()))
                .orElse(row);
    }

    /** The decision that this reviewer's undo would take back. */
    public Optional<NameDecision> latestBy(String reviewer) {
        return rows.stream()
                .flatMap(it -> it.name().decisions().stream())
                .filter(it -> it.decidedBy.equals(reviewer))
                .max(Comparator.comparingLong(it -> it.decisionId));
    }
}
