package org.quadrat.web.analysis;

import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;
import java.util.stream.Stream;
import org.quadrat.analysis.method.Method;
import org.quadrat.analysis.method.Methods;
import org.quadrat.analysis.run.Analysis;
import org.quadrat.analysis.run.QueueFull;
import org.quadrat.analysis.run.Run;
import org.quadrat.analysis.run.Runs;
import org.quadrat.archive.matrix.MatrixParameters;
import org.quadrat.archive.selection.Selection;
import org.quadrat.http.RequestSelection;
import org.quadrat.refusal.TooManyRequests;

/** Reads the analysis that a request's address asks for, and joins its run. */
@RequestScoped
class RequestedAnalysis {
    private static final Duration RETRY_AFTER = Duration.ofMinutes(1);

    private final RequestSelection selected;
    private final Runs runs;
    private final MatrixParameters matrices;

    RequestedAnalysis(RequestSelection selected, MatrixParameters matrices, Runs runs) {
        this.runs = runs;
        this.selected = selected;
        this.matrices = matrices;
    }

    /** @param further the route's own parameters */
    Analysis read(String methodName, String... further) {
        Method method = Methods.named(methodName);
        Selection selection = selected.read(Stream.concat(Analysis.parameterNames(method).stream(), Stream.of(further))
                .toList());
        return new Analysis(method, selection, matrices.parse(selection.options()));
    }

    Run join(Analysis analysis, String ticket) {
        try {
            return runs.join(analysis, ticket);
        } catch (QueueFull full) {
            throw new TooManyRequests(String.valueOf(full.getMessage()), RETRY_AFTER);
        }
    }
}
