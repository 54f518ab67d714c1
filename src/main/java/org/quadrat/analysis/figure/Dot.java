package org.quadrat.analysis.figure;

/** A point that stands for something, such as a visit. */
public record Dot(Point at, Series series, Label label) {}
