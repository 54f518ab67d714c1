package org.quadrat.web.analysis;

import org.jspecify.annotations.Nullable;
import org.quadrat.analysis.option.Option;

/** An option with its present value, as a form shows it. */
public record OptionField(String name, String label, String value, Option.Control control) {
    public Option.@Nullable Menu menu() {
        return control instanceof Option.Menu menu ? menu : null;
    }

    public Option.@Nullable Range range() {
        return control instanceof Option.Range range ? range : null;
    }

    public Option.@Nullable Text text() {
        return control instanceof Option.Text text ? text : null;
    }
}
