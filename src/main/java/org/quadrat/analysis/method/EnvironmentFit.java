package org.quadrat.analysis.method;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Study;
import org.quadrat.archive.matrix.VisitColumns;
import org.quadrat.archive.matrix.VisitFacts;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.ecology.ordination.EnvironmentVector;
import org.quadrat.ecology.ordination.Score;

/** How one measurement of the visits runs across the plane of an ordination. */
record EnvironmentFit(Field field, EnvironmentVector vector) {

    /** Best first. */
    static List<EnvironmentFit> of(Study study, List<Score> flat) {

        DoubleSummaryStatistics longitudes =
                study.visits().stream().mapToDouble(VisitFacts::longitude).summaryStatistics();
        boolean straddles180 = longitudes.getMax() - longitudes.getMin() > 180;
        return VisitColumns.measurements().stream()
                .filter(field -> !(straddles180 && field.type() == FieldType.LONGITUDE))
                .flatMap(field -> EnvironmentVector.fit(
                        flat,
                        study.visits().stream()
                                .mapToDouble(visit -> visit.number(field.name()))
                                .toArray(),
                        study.permutations(Options.PERMUTATIONS),
                        study.computation())
                        .map(vector -> new EnvironmentFit(field, vector))
                        .stream())
                .sorted(Comparator.comparingDouble(fit -> -fit.vector().rSquared()))
                .toList();
    }

    static ResultTable table(List<EnvironmentFit> fits, int across, int up) {
        return ResultTable.of(fits)
                .text("variable", "Variable", fit -> fit.field().name())
                .number(
                        "axis_" + (across + 1),
                        "Axis " + (across + 1),
                        3,
                        fit -> fit.vector().direction().get(0))
                .number(
                        "axis_" + (up + 1),
                        "Axis " + (up + 1),
                        3,
                        fit -> fit.vector().direction().get(1))
                .number("r_squared", "r²", 3, fit -> fit.vector().rSquared())
                .number("p_value", "p", 4, fit -> fit.vector().pValue())
                .count("visits", "Visits", fit -> fit.vector().visits())
                .build("vectors", "Environment vectors");
    }
}
