package org.quadrat.analysis.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The space between a plot's axes. It turns values into pixels, and keeps names off one another. */
public final class PlotArea {
    private final Canvas canvas;
    private final Ruler across;
    private final Scale up;
    private final double top;
    private final double bottom;
    private final List<Rectangle2D> taken = new ArrayList<>();

    PlotArea(Canvas canvas, Ruler across, Scale up, double top, double bottom) {
        this.canvas = canvas;
        this.across = across;
        this.up = up;
        this.top = top;
        this.bottom = bottom;
    }

    Canvas canvas() {
        return canvas;
    }

    Point at(Point value) {
        return new Point(across.at(value.x()), bottom - up.share(value.y()) * (bottom - top));
    }

    List<Point> at(List<Point> values) {
        return values.stream().filter(Point::isFinite).map(this::at).toList();
    }

    /** Writes the name on the first free side of the pixel, beginning with the outer one. Says whether there was room. */
    boolean name(Point pixel, Label label) {
        double width = 0.9 * Canvas.widthOf(label.text());
        double height = Canvas.FONT + 2;
        double outward = pixel.x() > (across.left() + across.right()) / 2 ? 1 : -1;
        Rectangle2D inside = new Rectangle2D.Double(across.left(), top, across.right() - across.left(), bottom - top);
        for (Point side : List.of(
                new Point(outward, 0),
                new Point(0, -1),
                new Point(0, 1),
                new Point(-outward, 0),
                new Point(outward, -1),
                new Point(-outward, -1),
                new Point(outward, 1),
                new Point(-outward, 1))) {
            double x = pixel.x() + side.x() * (width / 2 + 5);
            double y = pixel.y() + side.y() * (height / 2 + 4);
            Rectangle2D box = new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
            if (inside.contains(box) && taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                canvas.add(Canvas.rectangle(box.getX(), box.getY(), width, height)
                        .filled(Tone.PAPER)
                        .with("opacity", 0.7));
                canvas.label(x, y, label, Canvas.Anchor.MIDDLE, canvas.width());
                return true;
            }
        }
        return false;
    }
}
