/** Runs analyses in the background, within bounds on threads, memory and time. */
package org.quadrat.analysis.run;
