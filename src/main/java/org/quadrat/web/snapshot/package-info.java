/** Making, showing and withdrawing snapshots. */
package org.quadrat.web.snapshot;
