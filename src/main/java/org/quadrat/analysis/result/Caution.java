package org.quadrat.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * A reason why a result may mislead.
 *
 * @param code names its kind, for scripts
 * @param detail the counts behind it, which a page folds away; may be empty
 * @param remedy a change of options that deals with it
 */
public record Caution(
        String code,
        String message,
        String detail,
        @Nullable Remedy remedy) {
    public record Remedy(String label, String parameter, String value) {}

    public Caution(String code, String message) {
        this(code, message, "", null);
    }

    public Caution withDetail(String counts) {
        return new Caution(code, message, counts, remedy);
    }

    public Caution withRemedy(String label, String parameter, String value) {
        return new Caution(code, message, detail, new Remedy(label, parameter, value));
    }
}
