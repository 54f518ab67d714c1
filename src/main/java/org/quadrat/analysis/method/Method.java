package org.quadrat.analysis.method;

import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.study.Study;

/** An analysis. One page template and one writer for each format serve them all. */
public interface Method {
    Profile profile();

    void run(Study study, ResultBuilder result);
}
