package org.quadrat.analysis.figure;

import java.util.List;

/** A drawing that lays itself out for any width, so that its text keeps its size on a phone. */
public interface Chart {
    /** Returns the height used. */
    double draw(Canvas canvas);

    List<Series> legend();
}
