/** Turboveg 2 databases, out and in. */
package org.quadrat.exchange.turboveg;
