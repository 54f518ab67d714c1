/** Analyses of a selection: each method's options, results and R code, and the running of them in the background. */
package org.quadrat.analysis;
