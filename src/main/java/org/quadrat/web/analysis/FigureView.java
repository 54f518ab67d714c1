package org.quadrat.web.analysis;

import io.quarkus.qute.RawString;
import org.quadrat.analysis.figure.Figure;

/** A figure laid out twice. The style sheet shows whichever fits, so that its text is never shrunk. */
public record FigureView(Figure figure, String href) {
    static final int WIDE = 760;
    static final int NARROW = 340;

    public RawString wide() {
        return new RawString(figure.svg(WIDE, ""));
    }

    public RawString narrow() {
        return new RawString(figure.svg(NARROW, ""));
    }
}
