package org.quadrat.archive.matrix;

/** A name that records were adjudicated to, and that a matrix counts under another. */
public record SynonymUse(String code, String name, String acceptedCode, String acceptedName, int visits) {}
