/** Rows of the data tables as labelled values, for pages that show a few of them in full. */
package org.quadrat.archive.facts;
