/** Reads the features of GIS files, and makes a sheet of those that are points. */
package org.quadrat.tabular.gis;
