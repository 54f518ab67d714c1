package org.quadrat.archive.matrix;

import java.math.BigDecimal;

/**
 * A taxon's presence in a visit.
 *
 * @param cover the sum of its rows in percent, traces included
 * @param value the number to analyse: the cover, 1, or the midpoint of its class
 * @param written the value as text, or the name of its class
 */
public record MatrixCell(MatrixTaxon taxon, BigDecimal cover, BigDecimal value, String written) {}
