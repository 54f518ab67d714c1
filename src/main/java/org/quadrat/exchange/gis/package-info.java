/** Sites as points. Both formats are in WGS84, which differs from the stored NAD83 by about two metres at most. */
package org.quadrat.exchange.gis;
