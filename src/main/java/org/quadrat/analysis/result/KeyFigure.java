package org.quadrat.analysis.result;

/**
 * A headline value.
 *
 * @param name its key in JSON and CSV
 * @param decimals how many a page shows
 */
public record KeyFigure(String name, String label, Number value, int decimals) {}
