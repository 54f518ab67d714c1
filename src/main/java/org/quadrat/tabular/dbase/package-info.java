/** Reads dBase tables, in which Turboveg keeps its data and a shapefile its attributes. */
package org.quadrat.tabular.dbase;
