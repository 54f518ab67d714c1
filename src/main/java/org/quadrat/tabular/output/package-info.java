/** Writes CSV, workbooks, dBase, XML and zips as streams. */
package org.quadrat.tabular.output;
