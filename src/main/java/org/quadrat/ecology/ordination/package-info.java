/** Visits and taxa as points on a few axes, and what can be drawn over them. */
package org.quadrat.ecology.ordination;
