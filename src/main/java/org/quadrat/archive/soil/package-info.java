/** Soil horizons, their colours and the drawing of a profile. */
package org.quadrat.archive.soil;
