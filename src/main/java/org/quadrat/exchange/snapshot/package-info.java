/** Frozen, citable selections of public data. */
package org.quadrat.exchange.snapshot;
