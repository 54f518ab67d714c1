/**
 * Draws figures as SVG. Colours are attributes, so that a file stands alone; each also has a class, by which a page
 * can restyle it.
 */
package org.quadrat.analysis.figure;
