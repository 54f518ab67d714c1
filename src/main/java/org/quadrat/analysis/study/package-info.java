/** The data that a method works on: which visits it keeps, how they are grouped, and what may mislead in them. */
package org.quadrat.analysis.study;
