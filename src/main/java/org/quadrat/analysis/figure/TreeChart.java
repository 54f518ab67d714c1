package org.quadrat.analysis.figure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrat.ecology.Grouping;
import org.quadrat.ecology.classification.Dendrogram;

/** A dendrogram on its side, with each cluster's branches in its colour. */
public record TreeChart(Dendrogram tree, Grouping clusters, String axisTitle) implements Chart {
    /** Beyond this many visits, they are points with no names. */
    private static final int NAMED_VISITS = 100;

    private static final double ROW = 13;
    private static final double CROWDED_HEIGHT = 760;

    @Override
    public List<Series> legend() {
        return new Palette(clusters).legend();
    }

    @Override
    public double draw(Canvas canvas) {
        int size = tree.visits().size();
        boolean named = size <= NAMED_VISITS;
        double row = named ? ROW : CROWDED_HEIGHT / size;
        double gutter = named ? canvas.gutter(tree.visits().stream().map(Label::visit)) : 0;
        Scale scale = Scale.fromZero(axisTitle, tree.merges().stream().mapToDouble(Dendrogram.Merge::height));
        Ruler ruler = new Ruler(scale, gutter + 2 * Canvas.MARGIN, canvas.width() - 2 * Canvas.MARGIN);
        double end = ruler.draw(canvas, Canvas.MARGIN, 2 * Canvas.MARGIN + size * row);

        Palette palette = new Palette(clusters);
        Point[] nodes = new Point[size + tree.merges().size()];
        int[] order = tree.leafOrder();
        for (int place = 0; place < size; place++) {
            nodes[order[place]] = new Point(ruler.left(), 1.5 * Canvas.MARGIN + (place + 0.5) * row);
        }
        drawBranches(canvas, ruler, nodes, palette);
        for (int visit : order) {
            Label label = Label.visit(tree.visits().get(visit));
            Series series = palette.ofVisit(visit);
            canvas.add(
                    label, series.marker().at(ruler.left(), nodes[visit].y(), 3).filled(series.tone()));
            if (named) {
                canvas.label(gutter + Canvas.MARGIN, nodes[visit].y(), label, Canvas.Anchor.END, gutter);
            }
        }
        return end;
    }

    private void drawBranches(Canvas canvas, Ruler ruler, Point[] nodes, Palette palette) {
        int size = tree.visits().size();
        int[] someVisit = IntStream.range(0, nodes.length).toArray();
        Map<Tone, StringBuilder> paths = new EnumMap<>(Tone.class);
        for (int step = 0; step < tree.merges().size(); step++) {
            Dendrogram.Merge merge = tree.merges().get(step);
            Point left = nodes[merge.left()];
            Point right = nodes[merge.right()];
            double x = ruler.at(merge.height());
            nodes[size + step] = new Point(x, (left.y() + right.y()) / 2);
            someVisit[size + step] = someVisit[merge.left()];
            Tone tone = step < size - clusters.groupCount()
                    ? palette.ofVisit(someVisit[merge.left()]).tone()
                    : Tone.GREY;
            paths.computeIfAbsent(tone, first -> new StringBuilder())
                    .append("M%s %sH%sV%sH%s"
                            .formatted(
                                    Shape.number(left.x()),
                                    Shape.number(left.y()),
                                    Shape.number(x),
                                    Shape.number(right.y()),
                                    Shape.number(right.x())));
        }
        paths.forEach((tone, path) -> canvas.add(
                new Shape("path").with("d", path.toString()).stroked(tone, size <= NAMED_VISITS ? 1.3 : 0.7)));
    }
}
