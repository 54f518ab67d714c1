/** The options of analyses. Each is declared once, and gives its parameter, its check and its form control. */
package org.quadrat.analysis.option;
