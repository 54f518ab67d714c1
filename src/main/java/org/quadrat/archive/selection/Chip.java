package org.quadrat.archive.selection;

/**
 * One value of a selection, which can be removed by itself.
 *
 * @param value as it stands in the canonical query
 * @param text as it is shown
 */
public record Chip(SelectionParameter parameter, String value, String text) {}
