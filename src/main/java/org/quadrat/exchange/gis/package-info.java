/** Sites as points. Both formats are in WGS84, with which the stored datum agrees to about 4 m. */
package org.quadrat.exchange.gis;
