package org.quadrat.submission.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What a check read of the archive. While every answer is still the same, so is the check's outcome. */
public final class ArchiveReads {

    private final boolean kept;
    private final List<BooleanSupplier> answers = new ArrayList<>();

    private ArchiveReads(boolean kept) {
        this.kept = kept;
    }

    public static ArchiveReads kept() {
        return new ArchiveReads(true);
    }

    /** For a check that nobody will rely on later. A large draft's questions take much memory. */
    static ArchiveReads forgotten() {
        return new ArchiveReads(false);
    }

    /** Asks now. Neither what the question refers to nor its answer may be changed afterwards. */
    public <T> T ask(Supplier<T> question) {
        T answer = question.get();
        if (kept) {
            answers.add(() -> answer.equals(question.get()));
        }
        return answer;
    }

    /** For a question whose answer the check has no use for, except to notice a change. */
    void watch(Supplier<?> question) {
        if (kept) {
            ask(question);
        }
    }

    /** Asks everything again, which must be as the same viewer. */
    public boolean stillHold() {
        return kept && answers.stream().allMatch(BooleanSupplier::getAsBoolean);
    }
}
