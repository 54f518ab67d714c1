package org.quadrat.analysis.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.analysis.figure.Layer;
import org.quadrat.analysis.figure.Palette;
import org.quadrat.analysis.figure.Point;
import org.quadrat.analysis.figure.Scale;
import org.quadrat.analysis.figure.XyPlot;
import org.quadrat.analysis.option.GroupBy;
import org.quadrat.analysis.option.Option;
import org.quadrat.analysis.option.Options;
import org.quadrat.analysis.result.ResultBuilder;
import org.quadrat.analysis.result.ResultTable;
import org.quadrat.analysis.study.Cautions;
import org.quadrat.analysis.study.RCode;
import org.quadrat.analysis.study.Study;
import org.quadrat.archive.matrix.VisitColumns;
import org.quadrat.archive.matrix.VisitFacts;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.ecology.UnsuitableDataException;
import org.quadrat.ecology.ordination.EnvironmentVector;
import org.quadrat.ecology.ordination.Hull;
import org.quadrat.ecology.ordination.Ordination;
import org.quadrat.ecology.ordination.Score;

/** Two axes of an ordination, with the hulls, taxa and environment vectors that go on them. */
final class OrdinationPlane {
    static final Option<Integer> AXES = Option.integer("axes", "Axes", 2, 1, Ordination.MAX_AXES);

    private static final Option<Integer> X_AXIS = Option.integer("x_axis", "Axis across", 1, 1, Ordination.MAX_AXES);
    private static final Option<Integer> Y_AXIS = Option.integer("y_axis", "Axis up", 2, 1, Ordination.MAX_AXES);
    private static final Option<Integer> LABELS = Option.integer("labels", "Taxa named", 10, 0, 100);

    /** The value is the highest p-value of a vector that is drawn. */
    private static final Option<Double> VECTORS = Option.menu(
            "vectors",
            "Environment vectors",
            "significant",
            List.of(
                    Option.Offer.of(0.05, "significant", "With p ≤ 0.05"),
                    Option.Offer.of(1.0, "all", "All"),
                    Option.Offer.of(0.0, "none", "None")));

    /** The longest arrow, in mean distances of the visits from the origin, so that an outlier does not stretch it. */
    private static final double ARROW_REACH = 2;

    private record Fit(Field field, EnvironmentVector vector) {}

    private final Study study;
    private final List<Score> visits;
    private final List<Score> taxa;
    private final int across;
    private final int up;

    OrdinationPlane(Study study, List<Score> visits, List<Score> taxa) {
        this.study = study;
        this.visits = visits;
        this.taxa = taxa;
        this.across = study.get(X_AXIS) - 1;
        this.up = study.get(Y_AXIS) - 1;
    }

    /** The method's own options among those of every ordination. */
    static List<Option<?>> options(Option<?>... own) {
        List<Option<?>> options = new ArrayList<>(List.of(GroupBy.optional()));
        options.addAll(List.of(own));
        options.addAll(
                List.of(Options.CONNECTED, AXES, X_AXIS, Y_AXIS, LABELS, VECTORS, Options.PERMUTATIONS, Options.SEED));
        return List.copyOf(options);
    }

    /** Worth calling before a long ordination. */
    static void checkAxes(Study study) {
        if (study.get(X_AXIS).equals(study.get(Y_AXIS))
                || Math.max(study.get(X_AXIS), study.get(Y_AXIS)) > Math.max(2, study.get(AXES))) {
            throw new UnsuitableDataException(
                    "x_axis and y_axis must be two different axes of the %d asked for.".formatted(study.get(AXES)));
        }
    }

    /** The script so far must have left the ordination in ord, and the scores in sites. */
    void report(String method, IntFunction<String> axisTitle, ResultBuilder result) {
        List<Fit> fits = study.get(VECTORS) == 0 ? List.of() : fits();
        Cautions.ofConnection(study, true).ifPresent(result::caution);
        draw(
                method,
                axisTitle,
                fits.stream()
                        .filter(fit -> fit.vector().pValue() <= study.get(VECTORS))
                        .toList(),
                result);
        result.table(withAxes(study.visitTable(), visits).build("visits", "Scores of visits"))
                .table(withAxes(
                                ResultTable.indexed(taxa.size())
                                        .text(
                                                "taxon",
                                                "Taxon",
                                                taxon -> study.taxonLabel(
                                                        taxa.get(taxon).label())),
                                taxa)
                        .build("taxa", "Scores of taxa"))
                .table(ResultTable.of(fits)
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
                        .build("vectors", "Environment vectors"))
                .script("""
                        colnames(sites) <- paste0("axis_", seq_len(ncol(sites)))
                        result <- data.frame(%s, sites)  # an axis may come out mirrored""".formatted(RCode.visitColumns(study)));
        if (Math.max(across, up) < axisCount()) {
            result.script(planeScript(fits));
        }
    }

    private int axisCount() {
        return visits.get(0).coordinates().size();
    }

    /** An axis that the data do not have is drawn as zero. */
    private Point place(Score score) {
        return new Point(across < axisCount() ? score.on(across) : 0, up < axisCount() ? score.on(up) : 0);
    }

    private List<Score> flattened() {
        return visits.stream()
                .map(visit -> new Score(
                        visit.label(), List.of(place(visit).x(), place(visit).y()), visit.weight()))
                .toList();
    }

    private List<Fit> fits() {
        List<Score> flat = flattened();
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
                        .map(vector -> new Fit(field, vector))
                        .stream())
                .sorted(Comparator.comparingDouble(fit -> -fit.vector().rSquared()))
                .toList();
    }

    private void draw(String method, IntFunction<String> axisTitle, List<Fit> drawn, ResultBuilder result) {
        Palette palette = new Palette(study.groups());
        List<Point> extent = new ArrayList<>(visits.stream().map(this::place).toList());
        List<Layer> layers = new ArrayList<>();
        if (study.isGrouped()) {
            List<Hull> hulls = Hull.around(flattened(), study.groups(), 0, 1);
            palette.distinguished()
                    .forEach(group -> layers.add(Layer.hull(
                            palette.ofGroup(group).tone(),
                            hulls.get(group).corners().stream()
                                    .map(corner -> new Point(corner.on(0), corner.on(1)))
                                    .toList())));
        }
        layers.add(Layer.dots(study.dots(visit -> place(visits.get(visit)))));
        double reach = ARROW_REACH
                * extent.stream()
                        .mapToDouble(point -> Math.hypot(point.x(), point.y()))
                        .average()
                        .orElseThrow();
        for (Fit fit : drawn) {
            double length = reach
                    * Math.sqrt(fit.vector().rSquared() / drawn.get(0).vector().rSquared());
            Point tip = new Point(
                    length * fit.vector().direction().get(0),
                    length * fit.vector().direction().get(1));
            extent.add(tip);
            layers.add(Layer.arrow(tip, fit.field().label()));
        }
        for (Score taxon : tellingTaxa()) {
            extent.add(place(taxon));
            layers.add(Layer.name(place(taxon), study.taxonLabel(taxon.label())));
        }
        result.figure(
                "ordination",
                method + "." + study.transformNote() + " Points are visits, and crosses are taxa."
                        + (study.isGrouped()
                                ? " Hulls group the visits by "
                                        + StringUtils.uncapitalize(
                                                study.groupBy().label()) + "."
                                : "")
                        + (drawn.isEmpty()
                                ? ""
                                : " An arrow points the way that its variable rises, and is longer the better it fits.")
                        + study.sampleNote(Study.MAX_POINTS),
                new XyPlot(
                        Scale.around(axisTitle.apply(across), extent.stream().mapToDouble(Point::x)),
                        Scale.around(axisTitle.apply(up), extent.stream().mapToDouble(Point::y)),
                        true,
                        layers,
                        palette.legend()));
    }

    /** A rare taxon's place is uncertain, and one at the centre says nothing. */
    private List<Score> tellingTaxa() {
        return IntStream.range(0, taxa.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        taxon -> -study.matrix().byTaxon().count(taxon)
                                * Math.hypot(
                                        place(taxa.get(taxon)).x(),
                                        place(taxa.get(taxon)).y())))
                .limit(study.get(LABELS))
                .map(taxa::get)
                .toList();
    }

    private ResultTable.Builder<Integer> withAxes(ResultTable.Builder<Integer> table, List<Score> scores) {
        IntStream.range(0, axisCount())
                .forEach(axis -> table.number(
                        "axis_" + (axis + 1),
                        "Axis " + (axis + 1),
                        3,
                        row -> scores.get(row).on(axis)));
        return table;
    }

    private String planeScript(List<Fit> fits) {
        String choices = "choices = c(%d, %d)".formatted(across + 1, up + 1);
        return "ordiplot(ord, %s, display = \"sites\")\n".formatted(choices)
                + (study.isGrouped() ? "ordihull(ord, g, %s)\n".formatted(choices) : "")
                + (fits.isEmpty()
                        ? ""
                        : """
                        vectors <- lapply(env[%s],
                          function(v) envfit(ord, data.frame(v), %s, permutations = %d, na.rm = TRUE)$vectors)""".formatted(
                                        RCode.vector(fits.stream()
                                                .map(fit -> fit.field().name())
                                                .toList()),
                                        choices,
                                        study.get(Options.PERMUTATIONS)));
    }
}
