/** Reads Excel workbooks, old and new, without holding their rows in memory. */
package org.quadrat.tabular.excel;
