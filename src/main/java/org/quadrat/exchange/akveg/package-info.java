/** The archive's own tables, as a zip of CSV files or as a workbook. */
package org.quadrat.exchange.akveg;
