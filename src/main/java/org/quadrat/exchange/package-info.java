/** The field's own formats, out and in, and snapshots. */
package org.quadrat.exchange;
