package org.quadrat.analysis.figure;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The surface of one figure, in pixels from its top left corner. */
public final class Canvas {
    static final double FONT = 12;
    static final double MARGIN = 10;

    /** The mean advance of a sans-serif letter, a little generously, since the reader's font is not known. */
    private static final double LETTER = 0.56 * FONT;

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final int width;
    private final String origin;
    private final Shape content = new Shape("g");

    /** @param origin what goes before the path of each link */
    Canvas(int width, String origin) {
        this.width = width;
        this.origin = origin;
    }

    int width() {
        return width;
    }

    Shape content() {
        return content;
    }

    void add(Shape shape) {
        content.holding(shape);
    }

    /** The shape leads to the label's page, and shows its text when pointed at. Keyboards use the table's links. */
    void add(Label label, Shape shape) {
        String path = label.path();
        Shape holder = path == null
                ? new Shape("g")
                : new Shape("a").with("href", origin + path).with("tabindex", "-1");
        add(holder.holding(new Shape("title").saying(label.text())).holding(shape));
    }

    void line(double x1, double y1, double x2, double y2, Tone tone) {
        add(polyline(List.of(new Point(x1, y1), new Point(x2, y2))).stroked(tone, 1));
    }

    /** The text is centred on {@code y}. */
    static Shape text(double x, double y, String text, Anchor anchor) {
        return new Shape("text")
                .with("x", x)
                .with("y", y + 0.35 * FONT)
                .with("text-anchor", anchor.name().toLowerCase(Locale.ROOT))
                .filled(Tone.INK)
                .saying(text);
    }

    /** Text that reads upward from or about its point. */
    static Shape upright(double x, double y, String text, Anchor anchor) {
        return text(x, y, text, anchor)
                .with("transform", "rotate(-90 " + Shape.number(x) + " " + Shape.number(y) + ")");
    }

    void label(double x, double y, Label label, Anchor anchor, double room) {
        Shape text = text(x, y, fitted(label.text(), room), anchor);
        add(label, label.italic() ? text.with("font-style", "italic") : text);
    }

    static double widthOf(String text) {
        return text.codePoints()
                .mapToDouble(letter -> Character.isUpperCase(letter) ? 1.25 * LETTER : LETTER)
                .sum();
    }

    /** The width that the labels want at the left of a figure, within the share that they may have. */
    double gutter(Stream<Label> labels) {
        return Math.min(
                0.45 * width,
                labels.mapToDouble(label -> widthOf(label.text())).max().orElse(0));
    }

    static String fitted(String text, double room) {
        int letters = Math.max(3, (int) (text.length() * room / widthOf(text) + 0.01));
        return StringUtils.abbreviate(text, "…", letters);
    }

    static Shape rectangle(double x, double y, double across, double down) {
        return new Shape("rect").with("x", x).with("y", y).with("width", across).with("height", down);
    }

    static Shape polyline(List<Point> points) {
        return new Shape("polyline").with("points", coordinates(points));
    }

    static Shape polygon(List<Point> points) {
        return new Shape("polygon").with("points", coordinates(points));
    }

    private static String coordinates(List<Point> points) {
        return points.stream()
                .map(point -> Shape.number(point.x()) + "," + Shape.number(point.y()))
                .collect(joining(" "));
    }
}
