/** The visits of a selection by their taxa: what matrix exports write and what analyses read. */
package org.quadrat.archive.matrix;
