package org.quadrat.analysis.run;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.analysis.method.Method;
import org.quadrat.analysis.method.Profile;
import org.quadrat.analysis.option.Option;
import org.quadrat.archive.matrix.MatrixOptions;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selection;
import org.quadrat.ecology.SizeLimit;

/** A method, asked for on a selection with its options. */
public record Analysis(Method method, Selection selection, MatrixOptions matrix) {
    /** Refuses a bad option now, before any work is queued. */
    public Analysis {
        method.profile().allOptions().forEach(option -> option.read(selection.options()));
    }

    /** The parameters that a method takes besides those of the selection. */
    public static List<String> parameterNames(Method method) {
        return Stream.concat(
                        MatrixOptions.PARAMETERS.stream(),
                        method.profile().allOptions().stream().map(Option::name))
                .toList();
    }

    public Profile profile() {
        return method.profile();
    }

    public Parameters given() {
        return selection.options();
    }

    public SizeLimit limit() {
        return profile().limitWith(given());
    }

    /** The method's options on which the result depends, defaults included. */
    public Parameters options() {
        return written(profile().optionsInEffect(given()).stream());
    }

    /** What asks for this analysis, in one spelling and with no defaults. */
    public Parameters parameters() {
        return parametersFor(method);
    }

    /** The same selection and matrix, with those of the chosen options that the other method takes. */
    public Parameters parametersFor(Method other) {
        List<String> taken = parameterNames(other);
        return selection
                .parameters()
                .plus(matrix.parameters())
                .plus(written(profile().optionsInEffect(given()).stream()
                        .filter(option -> taken.contains(option.name())
                                && !option.written(given()).equals(option.fallback()))));
    }

    private Parameters written(Stream<Option<?>> options) {
        return new Parameters(options.map(option -> new Parameters.Parameter(option.name(), option.written(given())))
                .toList());
    }
}
