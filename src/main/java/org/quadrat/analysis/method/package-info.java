/** One class for each method, which declares its options and yields its tables, figures and R code. */
package org.quadrat.analysis.method;
