package org.quadrat.archive.selection;

/** How many visits a selection holds, at how many sites, by how many projects. */
public record SelectionSize(long visits, long sites, long projects) {}
