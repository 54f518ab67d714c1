package org.quadrat.demo.generator;

import com.fasterxml.jackson.annotation.JsonFormat;

/** The two ends of a range or gradient, written {@code [from, to]}. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record Span(double from, double to) {
    double at(double position) {
        return from + position * (to - from);
    }

    int draw(SeededRandom chance) {
        return (int) Math.round(chance.between(from, to));
    }
}
