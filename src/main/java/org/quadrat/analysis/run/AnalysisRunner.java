package org.quadrat.analysis.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.atomic.AtomicInteger;
import org.quadrat.analysis.method.Profile;
import org.quadrat.analysis.result.Result;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.study.Cautions;
import org.quadrat.analysis.study.Preparation;
import org.quadrat.analysis.study.Study;
import org.quadrat.analysis.study.StudyData;
import org.quadrat.archive.matrix.Matrices;
import org.quadrat.archive.matrix.SynonymUses;
import org.quadrat.ecology.Computation;

/** Carries out one analysis on the calling thread, as the current viewer. */
@ApplicationScoped
class AnalysisRunner {
    private final Matrices matrices;
    private final SynonymUses synonyms;

    AnalysisRunner(Matrices matrices, SynonymUses synonyms) {
        this.matrices = matrices;
        this.synonyms = synonyms;
    }

    Result analyse(Analysis analysis, int visits, Computation computation) {
        AtomicInteger read = new AtomicInteger();
        StudyData material = new StudyData(
                matrices.load(
                        analysis.selection(),
                        analysis.matrix(),
                        row -> computation.report("Reading visits", read.incrementAndGet(), visits)),
                analysis.matrix(),
                () -> synonyms.of(analysis.selection(), analysis.matrix()));
        Profile profile = analysis.profile();
        ResultBuilder result = new ResultBuilder();
        Study study = Preparation.of(
                material, profile.needs(), profile.groupBy(analysis.given()), analysis.options(), computation, result);
        analysis.method().run(study, result);
        Cautions.ofSurvey(study, material).forEach(result::caution);
        return result.build();
    }
}
