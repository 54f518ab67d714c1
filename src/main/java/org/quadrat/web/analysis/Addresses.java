package org.quadrat.web.analysis;

import org.quadrat.analysis.method.Method;
import org.quadrat.analysis.run.Analysis;

/** Where an analysis and its parts are found. */
final class Addresses {
    private Addresses() {}

    static String path(Method method) {
        return "/analysis/" + method.profile().name();
    }

    static String of(Analysis analysis, String suffix) {
        return analysis.parameters().link(path(analysis.method()) + suffix);
    }

    static String of(Analysis analysis, String suffix, String parameter, String value) {
        return analysis.parameters().with(parameter, value).link(path(analysis.method()) + suffix);
    }
}
