package org.quadrat.analysis.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** An SVG element. Its text and attributes are escaped as it is written. */
final class Shape {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Shape> children = new ArrayList<>();
    private String text = "";

    Shape(String name) {
        this.name = name;
    }

    /** To two decimals, which is finer than any printer. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    Shape with(String attribute, String value) {
        attributes
                .append(' ')
                .append(attribute)
                .append("=\"")
                .append(StringEscapeUtils.escapeXml10(value))
                .append('"');
        return this;
    }

    Shape with(String attribute, double value) {
        return with(attribute, number(value));
    }

    Shape filled(Tone tone) {
        return toned(tone).with("fill", "currentColor");
    }

    Shape stroked(Tone tone, double width) {
        return toned(tone).with("fill", "none").with("stroke", "currentColor").with("stroke-width", width);
    }

    Shape saying(String content) {
        text = content;
        return this;
    }

    Shape holding(Shape child) {
        children.add(child);
        return this;
    }

    void write(StringBuilder svg) {
        svg.append('<').append(name).append(attributes).append('>').append(StringEscapeUtils.escapeXml10(text));
        children.forEach(child -> child.write(svg));
        svg.append("</").append(name).append('>');
    }

    private Shape toned(Tone tone) {
        return with("class", tone.name().toLowerCase(Locale.ROOT)).with("color", tone.onWhite());
    }
}
