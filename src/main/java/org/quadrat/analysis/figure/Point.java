package org.quadrat.analysis.figure;

public record Point(double x, double y) {
    boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
