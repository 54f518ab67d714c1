package org.quadrat.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * A reason why a result may mislead.
 *
 * @param code names its kind, for scripts
 * @param remedy a change of options that deals with it
 */
public record Caution(String code, String message, @Nullable Remedy remedy) {
    public record Remedy(String label, String parameter, String value) {}

    public Caution(String code, String message) {
        this(code, message, null);
    }
}
